package org.centerpath.presolve;

/**
 * What a variable of a {@link StandardForm} measures in the source problem.
 *
 * @param index that of the source's variable or constraint
 * @param name the name of that variable or constraint
 */
public record Origin(Kind kind, int index, String name) {
    /** A distance from one of the four kinds of limit, or a part of a free variable. */
    public enum Kind {
        LOWER_BOUND("the lower bound of variable ", ""),
        UPPER_BOUND("the upper bound of variable ", ".upper"),
        ROW_LOWER("the lower side of constraint ", ".surplus"),
        ROW_UPPER("the upper side of constraint ", ".slack"),
        POSITIVE_PART("the positive part of variable ", ".plus"),
        NEGATIVE_PART("the negative part of variable ", ".minus");

        private final String phrase;
        private final String suffix;

        Kind(String phrase, String suffix) {
            this.phrase = phrase;
            this.suffix = suffix;
        }
    }

    /** Whether it is the slack of a bound or of a side of a row, as opposed to a part of a free variable. */
    public boolean isSlack() {
        return kind != Kind.POSITIVE_PART && kind != Kind.NEGATIVE_PART;
    }

    /** Whether the index and name are a constraint's. */
    public boolean isRow() {
        return kind == Kind.ROW_LOWER || kind == Kind.ROW_UPPER;
    }

    /** Words for the user, such as "the upper side of constraint labour". */
    public String description() {
        return kind.phrase + name;
    }

    /** The name of the standard variable. */
    String variableName() {
        return name + kind.suffix;
    }

    /** +1 if the standard variable rises with the source's variable or activity, and −1 if it falls. */
    int sign() {
        return kind == Kind.LOWER_BOUND || kind == Kind.ROW_LOWER || kind == Kind.POSITIVE_PART ? 1 : -1;
    }
}
