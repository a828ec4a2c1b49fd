package org.centerpath.io.mathprog.values;

import java.util.Arrays;

/**
 * The terms of linear forms, as a stack. A form is the terms from some mark to the top, so evaluating one allocates
 * nothing. Like terms are merged before a form is scaled or added to another. Equal forms therefore cancel exactly, and
 * leave no coefficient that is a mere rounding error.
 */
public final class TermStack {
    private int[] variables = new int[256];
    private double[] coefficients = new double[256];
    private int size;
    /** For each variable, the index of its term in the last form merged. A stale entry is found out by looking. */
    private int[] termOf = new int[256];
    /** The mark of the form that was merged last, or −1 if a term has been pushed since. */
    private int merged = -1;

    /** The mark of the next form. */
    public int size() {
        return size;
    }

    public int variable(int term) {
        return variables[term];
    }

    public double coefficient(int term) {
        return coefficients[term];
    }

    public void push(int variable, double coefficient) {
        if (size == variables.length) {
            variables = Arrays.copyOf(variables, size + size / 2);
            coefficients = Arrays.copyOf(coefficients, variables.length);
        }
        if (variable >= termOf.length) {
            termOf = Arrays.copyOf(termOf, 2 * variable);
        }
        variables[size] = variable;
        coefficients[size++] = coefficient;
        merged = -1;
    }

    /** Removes the form at a mark. */
    public void drop(int mark) {
        size = mark;
        merged = -1;
    }

    /** Takes the form at a mark off the stack. */
    public Polynomial pop(int mark, double constant) {
        merge(mark);
        var form = new Polynomial(
                Arrays.copyOfRange(variables, mark, size), Arrays.copyOfRange(coefficients, mark, size), constant);
        drop(mark);
        return form;
    }

    /** Moves the form at a mark to the top of another stack, times a factor. */
    public void moveTo(TermStack target, int mark, double factor) {
        merge(mark);
        for (int term = mark; term < size; term++) {
            target.push(variables[term], factor * coefficients[term]);
        }
        drop(mark);
    }

    public void scale(int mark, double factor) {
        if (factor == 0) {
            drop(mark);
            return;
        }
        merge(mark);
        for (int term = mark; term < size; term++) {
            coefficients[term] *= factor;
        }
    }

    /** Adds up the like terms of the form at a mark, and removes those that cancel. */
    public void merge(int mark) {
        if (merged == mark || size == mark || size == mark + 1 && coefficients[mark] != 0) {
            return;
        }
        int end = mark;
        for (int term = mark; term < size; term++) {
            int variable = variables[term];
            int earlier = termOf[variable];
            if (earlier >= mark && earlier < end && variables[earlier] == variable) {
                coefficients[earlier] += coefficients[term];
            } else {
                termOf[variable] = end;
                variables[end] = variable;
                coefficients[end++] = coefficients[term];
            }
        }
        size = removeZeros(mark, end);
        merged = mark;
    }

    private int removeZeros(int from, int to) {
        int end = from;
        for (int term = from; term < to; term++) {
            if (coefficients[term] != 0) {
                variables[end] = variables[term];
                coefficients[end++] = coefficients[term];
            }
        }
        return end;
    }
}
