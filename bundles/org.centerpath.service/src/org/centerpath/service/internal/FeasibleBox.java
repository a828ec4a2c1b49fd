package org.centerpath.service.internal;

import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;

/** A box that holds every feasible point: the variables' own bounds, tightened by the bounds that the rows imply. */
final class FeasibleBox {
    /** Each pass carries a bound at least one row further. Stopping early only leaves the box larger. */
    private static final int PASSES = 4;

    private final SparseMatrix rows;
    private final double[] lower;
    private final double[] upper;

    private FeasibleBox(Problem problem) {
        rows = problem.matrix().transpose();
        lower = problem.bounds().lowers();
        upper = problem.bounds().uppers();
    }

    static Bounds of(Problem problem) {
        var box = new FeasibleBox(problem);
        for (int pass = 0; pass < PASSES; pass++) {
            for (int i = 0; i < problem.constraints(); i++) {
                box.tighten(i, 1, problem.rowBounds().upper(i));
                box.tighten(i, -1, -problem.rowBounds().lower(i));
            }
        }
        return Bounds.of(box.lower, box.upper);
    }

    /** From sign·aᵢx ≤ limit, each term is at most the limit minus the sum of the other terms' minima. */
    private void tighten(int i, double sign, double limit) {
        double finiteSum = 0;
        int unlimited = 0;
        for (int k = rows.begin(i); k < rows.end(i); k++) {
            double least = leastTerm(k, sign);
            finiteSum += Double.isFinite(least) ? least : 0;
            unlimited += Double.isFinite(least) ? 0 : 1;
        }
        for (int k = rows.begin(i); k < rows.end(i); k++) {
            double least = leastTerm(k, sign);
            if (unlimited == (Double.isFinite(least) ? 0 : 1)) {
                int j = rows.row(k);
                double a = sign * rows.value(k);
                double bound = (limit - finiteSum + (Double.isFinite(least) ? least : 0)) / a;
                upper[j] = a > 0 ? Math.min(upper[j], bound) : upper[j];
                lower[j] = a < 0 ? Math.max(lower[j], bound) : lower[j];
            }
        }
    }

    private double leastTerm(int k, double sign) {
        double a = sign * rows.value(k);
        return a * (a > 0 ? lower[rows.row(k)] : upper[rows.row(k)]);
    }
}
