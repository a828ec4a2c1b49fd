package org.centerpath.io.internal.sheet;

/** What a row of a table states. */
enum Role {
    MINIMIZE,
    MAXIMIZE,
    AT_MOST,
    AT_LEAST,
    EQUAL,
    LOWER_BOUNDS,
    UPPER_BOUNDS,
    /** The cells that Excel's Solver changes. */
    VALUES,
    NONE;

    boolean isObjective() {
        return this == MINIMIZE || this == MAXIMIZE;
    }

    /** The role that a cell in the relation column gives its row. */
    static Role ofRelation(String word) {
        return switch (word) {
            case "min", "minimize", "minimise", "minimum" -> MINIMIZE;
            case "max", "maximize", "maximise", "maximum" -> MAXIMIZE;
            case "<=", "=<", "<", "≤", "≦", "⩽" -> AT_MOST;
            case ">=", "=>", ">", "≥", "≧", "⩾" -> AT_LEAST;
            case "=", "==" -> EQUAL;
            default -> NONE;
        };
    }

    /** The role that its name gives a row with no relation. */
    static Role ofName(String word) {
        return switch (word) {
            case "lower", "lowerbound", "lowerbounds", "lowerlimit", "lb" -> LOWER_BOUNDS;
            case "upper", "upperbound", "upperbounds", "upperlimit", "ub" -> UPPER_BOUNDS;
            case "value", "values", "solution" -> VALUES;
            default -> NONE;
        };
    }
}
