package org.centerpath.report.indexed;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.centerpath.report.Cell;
import org.centerpath.report.Slacks;
import org.centerpath.report.Table;

/**
 * Tells which numbers in a table of {@link Slacks} stand for more than zero. At an optimum, a limit's slack or its
 * multiplier is 0. An interior point only makes it small, so the smaller of the two counts as zero if it is tiny. At a
 * vertex that one is exactly 0, and so a value that is really small always counts.
 */
public final class Nonzeros {
    /** The column of a variable's value or a constraint's activity. */
    public static final int VALUE = 1;
    /** The column of a reduced cost or a dual value. */
    public static final int MULTIPLIER = 2;

    /** No larger number counts as zero. */
    private static final double TINY = 1e-6;

    private final Table table;
    private final int lower;
    private final int upper;
    private final boolean hasConstraints;

    public Nonzeros(Table table) {
        this.table = table;
        lower = table.indexOf("lower");
        upper = table.indexOf("upper");
        hasConstraints = table.indexOf("dual") >= 0;
    }

    /** Whether the number in the column {@link #VALUE} or {@link #MULTIPLIER} counts. */
    public boolean inCell(int row, int column) {
        double size = Math.abs(number(row, column));
        if (size == 0 || size > TINY) {
            return size > 0;
        }
        double value = number(row, VALUE);
        double low = number(row, lower);
        double high = number(row, upper);
        double nearer = value - low < high - value ? low : high;
        if (column == MULTIPLIER) {
            return low == high || size >= Math.abs(value - nearer);
        }
        return nearer != 0 || low != high && size >= Math.abs(number(row, MULTIPLIER));
    }

    /** A balance has no activity, but its dual is of interest. So a constraint counts if either number does. */
    public boolean inRow(int row) {
        return inCell(row, VALUE) || hasConstraints && inCell(row, MULTIPLIER);
    }

    /** The first row whose value stands for zero but is not shown as 0, as happens only at an interior point. */
    public OptionalInt firstNearZero() {
        return IntStream.range(0, table.rows())
                .filter(row -> number(row, VALUE) != 0 && !inCell(row, VALUE))
                .findFirst();
    }

    private double number(int row, int column) {
        return table.cell(row, column) instanceof Cell.Numeric cell && !cell.isNoise() ? cell.value() : 0;
    }
}
