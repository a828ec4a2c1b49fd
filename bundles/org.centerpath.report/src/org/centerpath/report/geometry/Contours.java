package org.centerpath.report.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Level curves of a function over a window. The function is taken as linear on each triangle of a grid. */
final class Contours {
    private static final int LEVELS = 12;

    private final Window window;
    private final int cells;
    private final double[][] values;

    /** The grid has this many cells each way. One cell is exact for a linear function. */
    Contours(ToDoubleFunction<Vector2> function, Window window, int cells) {
        this.window = window;
        this.cells = cells;
        values = new double[cells + 1][cells + 1];
        for (int i = 0; i <= cells; i++) {
            for (int j = 0; j <= cells; j++) {
                values[i][j] = function.applyAsDouble(node(i, j));
            }
        }
    }

    /** Curves at evenly spaced levels, which include the given level. */
    List<Vector2> through(double level) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).flatMapToDouble(Arrays::stream).summaryStatistics();
        double spacing = (range.getMax() - range.getMin()) / LEVELS;
        var segments = new ArrayList<Vector2>();
        for (int k = 0; k < LEVELS && spacing > 0; k++) {
            segments.addAll(at(level + (k + Math.ceil((range.getMin() - level) / spacing)) * spacing));
        }
        return segments;
    }

    /** One curve, as segments that are each followed by a gap. */
    List<Vector2> at(double level) {
        var segments = new ArrayList<Vector2>();
        for (int i = 0; i < cells; i++) {
            for (int j = 0; j < cells; j++) {
                cross(level, new int[] {i, i + 1, i + 1}, new int[] {j, j, j + 1}, segments);
                cross(level, new int[] {i, i, i + 1}, new int[] {j, j + 1, j + 1}, segments);
            }
        }
        return segments;
    }

    /** A level crosses two edges of a triangle, or none. */
    private void cross(double level, int[] i, int[] j, List<Vector2> segments) {
        int before = segments.size();
        for (int from = 0; from < 3; from++) {
            int to = (from + 1) % 3;
            double first = values[i[from]][j[from]] - level;
            double second = values[i[to]][j[to]] - level;
            if (first < 0 != second < 0) {
                Vector2 start = node(i[from], j[from]);
                segments.add(
                        start.plus(first / (first - second), node(i[to], j[to]).minus(start)));
            }
        }
        if (segments.size() > before) {
            segments.add(Vector2.GAP);
        }
    }

    private Vector2 node(int i, int j) {
        return window.at((double) i / cells, (double) j / cells);
    }
}
