package org.centerpath.report.geometry;

import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.text.Plurals;
import org.centerpath.report.Axis;
import org.centerpath.report.Chart;
import org.centerpath.report.Series;
import org.centerpath.report.plot.Figure;
import org.centerpath.report.plot.Plot;

/** Where a matrix has nonzeros. Rows and columns count from 1. */
public final class SparsityChart {
    /** A larger matrix is cut into this many bands each way, and a block is marked if it holds any nonzero. */
    private static final int MOST_BANDS = 200;
    /** The share of a row or a column that is left blank on each side of an entry. */
    private static final double INSET = 0.06;

    private SparsityChart() {}

    /** The rows or columns from {@code first} to before {@code end} that an axis shows, in bands of equal size. */
    private record Bands(int first, int end, int size) {
        static Bands of(Axis axis, int limit) {
            int first = (int) Math.max(0, Math.min(limit, Math.min(axis.from(), axis.to()) - 0.5));
            int end = (int) Math.max(first, Math.min(limit, Math.ceil(Math.max(axis.from(), axis.to()) - 0.5)));
            return new Bands(first, end, (end - first) / (MOST_BANDS + 1) + 1);
        }

        int bandOf(int index) {
            return (index - first) / size;
        }

        int start(int band) {
            return Math.min(first + band * size, end);
        }

        DoubleStream ends(int band) {
            return DoubleStream.of(start(band) + 0.5 + INSET, start(band + 1) + 0.5 - INSET);
        }

        String describe(int band, List<String> names) {
            int last = start(band + 1) - 1;
            return names.get(start(band)) + (last > start(band) ? " to " + names.get(last) : "");
        }
    }

    public static Chart of(SparseMatrix a) {
        return figure(Problem.draft(a).build()).whole();
    }

    /** A problem's constraint matrix, whose blocks get finer as less of it is shown. */
    public static Figure figure(Problem problem) {
        Axis x = Axis.count("Variable").between(0.5, problem.variables() + 0.5);
        Axis y = Axis.count("Constraint").between(problem.constraints() + 0.5, 0.5);
        return new Figure(chart(problem, x, y), (across, up) -> chart(problem, across, up));
    }

    private static Chart chart(Problem problem, Axis x, Axis y) {
        SparseMatrix a = problem.matrix();
        Bands rows = Bands.of(y, a.rows());
        Bands columns = Bands.of(x, a.columns());
        int across = columns.bandOf(columns.end()) + 1;
        var marked = new BitSet();
        for (int j = columns.first(); j < columns.end(); j++) {
            for (int k = a.begin(j); k < a.end(j); k++) {
                if (rows.first() <= a.row(k) && a.row(k) < rows.end()) {
                    marked.set(rows.bandOf(a.row(k)) * across + columns.bandOf(j));
                }
            }
        }
        int[] blocks = marked.stream().toArray();
        boolean inBlocks = rows.size() > 1 || columns.size() > 1;
        var cells = new Series(
                Plurals.count(a.nonzeros(), "nonzero")
                        + (inBlocks ? ", in blocks of " + rows.size() + " × " + columns.size() : ""),
                Series.Mark.CELLS,
                0,
                marked.stream()
                        .boxed()
                        .flatMapToDouble(block -> columns.ends(block % across))
                        .toArray(),
                marked.stream()
                        .boxed()
                        .flatMapToDouble(block -> rows.ends(block / across))
                        .toArray(),
                corner -> {
                    int row = blocks[corner / 2] / across;
                    int column = blocks[corner / 2] % across;
                    return List.of(
                            "Constraint: " + rows.describe(row, problem.constraintNames()),
                            "Variable: " + columns.describe(column, problem.variableNames()),
                            inBlocks
                                    ? "Zoom in for the coefficients"
                                    : Plot.reading("Coefficient", a.get(rows.start(row), columns.start(column))));
                });
        return new Chart("Sparsity of A", x, y, List.of(cells));
    }
}
