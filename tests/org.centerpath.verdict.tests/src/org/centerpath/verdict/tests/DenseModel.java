package org.centerpath.verdict.tests;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;

/** A small model under construction, and the random numbers to build it from. It starts as min 0 over x ≥ 0. */
final class DenseModel {
    static final double INF = Double.POSITIVE_INFINITY;

    final int n;
    final double[] costs;
    final double[] lower;
    final double[] upper;
    final double[][] hessian;
    double constant;

    private final List<double[]> rows = new ArrayList<>();
    private final List<double[]> sides = new ArrayList<>();

    DenseModel(int n) {
        this.n = n;
        costs = new double[n];
        lower = new double[n];
        upper = Vectors.filled(n, INF);
        hessian = new double[n][n];
    }

    /** A number as it is typed with so many significant digits. */
    static double typed(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    /** 10 to a random power in a closed range. */
    static double power(SplittableRandom random, int least, int most) {
        return Double.parseDouble("1e" + random.nextInt(least, most + 1));
    }

    /** Whole numbers in a closed range, of which about a third are 0. */
    static double[] sparse(SplittableRandom random, int length, int least, int most) {
        return IntStream.range(0, length)
                .mapToDouble(j -> random.nextInt(3) == 0 ? 0 : random.nextInt(least, most + 1))
                .toArray();
    }

    void row(double least, IntToDoubleFunction coefficient, double most) {
        rows.add(IntStream.range(0, n).mapToDouble(coefficient).toArray());
        sides.add(new double[] {least, most});
    }

    /** Adds (aᵀx − target)² to the objective. */
    void square(double[] a, double target) {
        for (int j = 0; j < n; j++) {
            Vectors.add(2 * a[j], a, hessian[j]);
        }
        Vectors.add(-2 * target, a, costs);
        constant += target * target;
    }

    Problem build() {
        return Problem.draft(rows.isEmpty() ? SparseMatrix.zero(0, n) : SparseMatrix.of(rows.toArray(new double[0][])))
                .costs(costs)
                .hessian(SparseMatrix.of(hessian))
                .constant(constant)
                .bounds(Bounds.of(lower, upper))
                .rowBounds(Bounds.of(
                        sides.stream().mapToDouble(side -> side[0]).toArray(),
                        sides.stream().mapToDouble(side -> side[1]).toArray()))
                .build();
    }
}
