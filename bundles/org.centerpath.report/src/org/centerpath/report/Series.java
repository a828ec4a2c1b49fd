package org.centerpath.report;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Points of a {@link Chart} that are drawn alike. A point with no place on the axes, such as NaN, breaks a line. The
 * arrays are shared, not copied.
 *
 * @param label its entry in the legend or, for some marks, its caption in the chart. It may be empty
 * @param colour an index into a {@link Palette}, or {@link #NEUTRAL}
 */
public record Series(String label, Mark mark, int colour, double[] x, double[] y, Readout readout) {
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
        CELLS,
        /** A trace with arrows in the order of its points. If it starts outside the chart, a caption says where. */
        PATH,
        /** A line with its label written along it. */
        EDGE,
        /** An edge that is hatched on its right, as seen from its first point, to show the side that it rules out. */
        LIMIT,
        /** A ring round a point, with its label beside it. */
        RING;

        /** Whether the label is written in the chart, and not in the legend. */
        public boolean isCaptioned() {
            return this == EDGE || this == LIMIT || this == RING;
        }
    }

    /** What a chart says of the point under the pointer. */
    @FunctionalInterface
    public interface Readout {
        /** The lines of text for the point with this index. With no lines, the chart gives the point's coordinates. */
        List<String> at(int point);
    }

    public Series {
        if (x.length != y.length) {
            throw new IllegalArgumentException(x.length + " abscissae but " + y.length + " ordinates");
        }
    }

    /** A series whose points are read out as their coordinates. */
    public Series(String label, Mark mark, int colour, double[] x, double[] y) {
        this(label, mark, colour, x, y, point -> List.of());
    }

    /** One numeric column of a table against another. */
    public static Series of(String label, Mark mark, int colour, Table table, int xColumn, int yColumn) {
        int rows = table.rows();
        return new Series(label, mark, colour, numbers(table, rows, xColumn), numbers(table, rows, yColumn));
    }

    public Series withReadout(Readout lines) {
        return new Series(label, mark, colour, x, y, lines);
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
        int[] points = kept.stream().toArray();
        return new Series(
                label,
                mark,
                colour,
                IntStream.of(points).mapToDouble(k -> x[k]).toArray(),
                IntStream.of(points).mapToDouble(k -> y[k]).toArray(),
                point -> readout.at(points[point]));
    }

    private static double[] numbers(Table table, int rows, int column) {
        return IntStream.range(0, rows)
                .mapToDouble(row -> table.cell(row, column) instanceof Cell.Numeric cell ? cell.value() : Double.NaN)
                .toArray();
    }
}
