package org.centerpath.report;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Points of a {@link Chart} that are drawn alike. A point with no place on the axes, such as NaN, breaks a line. The
 * arrays are shared, not copied.
 *
 * @param label its entry in the legend, or empty for none
 * @param colour an index into a {@link Palette}, or {@link #NEUTRAL}
 */
public record Series(String label, Mark mark, int colour, double[] x, double[] y) {
    /** The colour of what belongs to the model, not to a run. */
    public static final int NEUTRAL = -1;

    /** How the points are drawn. */
    public enum Mark {
        /** A line, with a dot at each point if they are few. */
        TRACE,
        LINE,
        DASHED,
        /** A thin, faint line, such as a contour. */
        GUIDE,
        /** A filled polygon. */
        AREA,
        /** Large dots. */
        POINTS,
        /** Filled rectangles, each given by two consecutive points at opposite corners. */
        CELLS
    }

    public Series {
        if (x.length != y.length) {
            throw new IllegalArgumentException(x.length + " abscissae but " + y.length + " ordinates");
        }
    }

    /** One numeric column of a table against another. */
    public static Series of(String label, Mark mark, int colour, Table table, int xColumn, int yColumn) {
        int rows = table.rows();
        return new Series(label, mark, colour, numbers(table, rows, xColumn), numbers(table, rows, yColumn));
    }

    public int size() {
        return x.length;
    }

    /** At most about this many points. Each stretch keeps its lowest and highest point, so that no spike is lost. */
    public Series thinned(int most) {
        if (size() <= most) {
            return this;
        }
        int stretch = 2 * size() / most + 1;
        var kept = new BitSet();
        kept.set(0);
        kept.set(size() - 1);
        for (int first = 0; first < size(); first += stretch) {
            int lowest = first;
            int highest = first;
            for (int k = first; k < Math.min(first + stretch, size()); k++) {
                lowest = y[k] < y[lowest] || Double.isNaN(y[lowest]) ? k : lowest;
                highest = y[k] > y[highest] || Double.isNaN(y[highest]) ? k : highest;
            }
            kept.set(lowest);
            kept.set(highest);
        }
        return new Series(
                label,
                mark,
                colour,
                kept.stream().mapToDouble(k -> x[k]).toArray(),
                kept.stream().mapToDouble(k -> y[k]).toArray());
    }

    private static double[] numbers(Table table, int rows, int column) {
        return IntStream.range(0, rows)
                .mapToDouble(row -> table.cell(row, column) instanceof Cell.Numeric cell ? cell.value() : Double.NaN)
                .toArray();
    }
}
