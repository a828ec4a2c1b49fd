package org.centerpath.report.geometry;

import org.centerpath.report.Style;

/**
 * One finite limit of a constraint or a variable.
 *
 * @param name what is written along its line
 * @param statement the limit in full, such as "wood: 5 chairs + 20 tables ≤ 400"
 * @param row the constraint's index, or {@link #BOUND} for a variable's bound
 */
record Side(HalfPlane plane, String name, String statement, int row, boolean isEquation) {
    static final int BOUND = -1;

    /** A linear expression in two variables, such as "x − 2 y". */
    static String expression(Vector2 coefficients, String first, String second) {
        String text = term(coefficients.x(), first) + term(coefficients.y(), second);
        return (text.startsWith(" − ") ? "−" : "") + text.substring(" + ".length());
    }

    private static String term(double coefficient, String variable) {
        if (coefficient == 0) {
            return "";
        }
        double size = Math.abs(coefficient);
        return (coefficient < 0 ? " − " : " + ") + (size == 1 ? "" : Style.VALUE.format(size) + " ") + variable;
    }
}
