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
}
