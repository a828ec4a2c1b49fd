package org.centerpath.benchmark;

import java.util.stream.IntStream;
import org.centerpath.core.SparseMatrix;

/** A matrix as the three arrays that C libraries take. */
record Columns(int[] starts, int[] rows, double[] values) {
    static Columns of(SparseMatrix a) {
        return new Columns(
                IntStream.rangeClosed(0, a.columns())
                        .map(j -> j == 0 ? 0 : a.end(j - 1))
                        .toArray(),
                IntStream.range(0, a.nonzeros()).map(k -> a.row(k)).toArray(),
                IntStream.range(0, a.nonzeros()).mapToDouble(k -> a.value(k)).toArray());
    }
}
