package org.centerpath.report;

/** What a table holds at one place. Text stays text in every export, whatever it looks like. */
public sealed interface Cell {
    /** A name or a word. */
    record Text(String value) implements Cell {}

    /**
     * A number at full precision. NaN is an empty cell.
     *
     * @param isNoise whether it is only a rounding error, which people see as 0 and exports keep
     */
    record Numeric(double value, boolean isNoise) implements Cell {
        public Numeric(double value) {
            this(value, false);
        }
    }
}
