package org.centerpath.solver.monteiroadler.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.kkt.KktSystem;

/**
 * Proposition 4.2 in floating point. Given the variables J that stay positive, rounding sets the others to 0 and moves
 * to a nearby solution of
 *
 * <pre>
 *   Ax = b      (c + Qx − Aᵀy)ⱼ = 0 for j in J
 * </pre>
 *
 * That solution is complementary, and is optimal if x and z keep their signs. The equations are usually singular, so
 * they are solved by a few proximal steps on one factorisation.
 */
record ComplementaryRounding(MonteiroAdlerSettings settings, Checkpoint checkpoint) {
    // The proximal weight is small beside scaled data, so each step gains several digits and a few steps suffice.
    private static final double PROXIMAL = 1e-6;
    private static final int STEPS = 4;

    /** Rounds a point that is near an optimum of a problem in standard form. */
    Point roundOptimum(Problem standard, Point near, IntPredicate staysPositive) {
        double[] x = withTwinsCancelled(standard, near.x());
        return round(standard, new Point(x, near.y()), j -> staysPositive.test(j) && !Double.isNaN(x[j]));
    }

    /** Rounds a point of a problem in standard form. */
    Point round(Problem standard, Point near, IntPredicate staysPositive) {
        int[] support =
                IntStream.range(0, standard.variables()).filter(staysPositive).toArray();
        int size = support.length;
        int m = standard.constraints();
        var point = new Point(new double[standard.variables()], near.y().clone());
        for (int j : support) {
            point.x()[j] = near.x()[j];
        }
        SparseMatrix q = standard.hessian().select(support, support);
        SparseMatrix a = standard.matrix().select(IntStream.range(0, m).toArray(), support);
        KktSystem kkt = settings.newSystem(a, q, checkpoint);
        kkt.factorize(Vectors.filled(size, PROXIMAL));
        var rhs = new double[size + m];
        var step = new double[size + m];
        for (int round = 0; round < STEPS; round++) {
            double[] z = standard.reducedCosts(point);
            double[] activities = standard.matrix().times(point.x());
            Arrays.setAll(
                    rhs, k -> k < size ? z[support[k]] : standard.rowBounds().lower(k - size) - activities[k - size]);
            kkt.solve(rhs, step);
            for (int k = 0; k < size; k++) {
                point.x()[support[k]] += step[k];
            }
            Arrays.setAll(point.y(), i -> point.y()[i] + step[size + i]);
        }
        return point;
    }

    /**
     * The two parts of a free variable both grow to λ on the central path, and their difference loses digits. So the
     * larger part becomes that difference, and the smaller NaN, which keeps it out of J.
     */
    private static double[] withTwinsCancelled(Problem standard, double[] near) {
        double[] x = near.clone();
        for (int j = 1; j < x.length; j++) {
            if (!Double.isNaN(x[j - 1])
                    && standard.cost(j) == -standard.cost(j - 1)
                    && areOpposite(standard.matrix(), j - 1, j)
                    && areOpposite(standard.hessian(), j - 1, j)) {
                int larger = x[j] > x[j - 1] ? j : j - 1;
                x[larger] = Math.abs(x[j] - x[j - 1]);
                x[larger == j ? j - 1 : j] = Double.NaN;
            }
        }
        return x;
    }

    private static boolean areOpposite(SparseMatrix matrix, int first, int second) {
        int shift = matrix.begin(second) - matrix.begin(first);
        return matrix.count(first) == matrix.count(second)
                && IntStream.range(matrix.begin(first), matrix.end(first))
                        .allMatch(k ->
                                matrix.row(k) == matrix.row(k + shift) && matrix.value(k) == -matrix.value(k + shift));
    }
}
