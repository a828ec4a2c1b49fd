package org.centerpath.report.geometry;

import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.text.Plurals;
import org.centerpath.report.Axis;
import org.centerpath.report.Chart;
import org.centerpath.report.Series;

/** Where a matrix has nonzeros. Rows and columns count from 1. */
public final class SparsityChart {
    /** A larger matrix is cut into this many bands each way, and a block is marked if it holds any nonzero. */
    private static final int MOST_BANDS = 200;
    /** The share of a row or a column that is left blank on each side of an entry. */
    private static final double INSET = 0.06;

    private SparsityChart() {}

    public static Chart of(SparseMatrix a) {
        int height = a.rows() / (MOST_BANDS + 1) + 1;
        int width = a.columns() / (MOST_BANDS + 1) + 1;
        int across = a.columns() / width + 1;
        var blocks = new BitSet();
        for (int j = 0; j < a.columns(); j++) {
            for (int k = a.begin(j); k < a.end(j); k++) {
                blocks.set(a.row(k) / height * across + j / width);
            }
        }
        double[] x = blocks.stream()
                .mapToObj(block -> ends(block % across, width, a.columns()))
                .flatMapToDouble(ends -> ends)
                .toArray();
        double[] y = blocks.stream()
                .mapToObj(block -> ends(block / across, height, a.rows()))
                .flatMapToDouble(ends -> ends)
                .toArray();
        String label = Plurals.count(a.nonzeros(), "nonzero")
                + (height * width > 1 ? ", in blocks of " + height + " × " + width : "");
        return new Chart(
                "Sparsity of A",
                Axis.count("Variable").between(0.5, a.columns() + 0.5),
                Axis.count("Constraint").between(a.rows() + 0.5, 0.5),
                List.of(new Series(label, Series.Mark.CELLS, 0, x, y)));
    }

    private static DoubleStream ends(int band, int size, int limit) {
        return DoubleStream.of(band * size + 0.5 + INSET, Math.min((band + 1) * size, limit) + 0.5 - INSET);
    }
}
