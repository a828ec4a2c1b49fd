package org.centerpath.solver.barrier.internal;

import java.util.Arrays;
import java.util.Optional;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.kkt.KktSystem;

/**
 * Draws a certificate of infeasibility from an iterate whose duals have begun to grow. They satisfy Aᵀy + Σ sz = c + Qx,
 * and a certificate needs 0 on the right. The factorised {@link KktSystem} projects the duals onto that equation in
 * the iterate's own metric, which changes the small z least. Without the projection, the duals would have to outgrow the
 * costs by twelve digits.
 */
final class FarkasProjection {
    /** The proximal terms and Q make each projection inexact, so it is repeated while the remainder halves. */
    private static final int PASSES = 8;

    private static final double REQUIRED_FALL = 0.5;

    private final BarrierProblem data;
    private final Iterate at;
    private final KktSystem kkt;

    FarkasProjection(BarrierProblem data, Iterate at, KktSystem kkt) {
        this.data = data;
        this.at = at;
        this.kkt = kkt;
    }

    /** Multipliers that are worth verifying, if the iterate has any. The system must be factorised for this iterate. */
    Optional<double[]> multipliers() {
        double[] y = at.y.clone();
        double[] z = at.z.clone();
        var rhs = new double[data.n + data.m];
        var change = new double[rhs.length];
        double previous = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < PASSES; pass++) {
            Arrays.fill(rhs, 0);
            data.a.addTransposeTimes(-1, y, rhs);
            for (int k = 0; k < data.terms; k++) {
                rhs[data.variable[k]] -= data.sign[k] * z[k];
            }
            double remainder = Vectors.norm(rhs);
            if (!(remainder < REQUIRED_FALL * previous)) {
                break;
            }
            previous = remainder;
            kkt.solve(rhs, change);
            Arrays.setAll(y, i -> y[i] + change[data.n + i]);
            Arrays.setAll(z, k -> z[k] - at.z[k] / at.w[k] * data.sign[k] * change[data.variable[k]]);
            if (!(value(y, z) > 0)) {
                return Optional.empty();
            }
            Arrays.setAll(z, k -> Math.max(0, z[k]));
        }
        return Optional.of(y);
    }

    /** bᵀy + Σ sβz, which is positive for a certificate. */
    private double value(double[] y, double[] z) {
        double sum = Vectors.dot(data.b, y);
        for (int k = 0; k < data.terms; k++) {
            sum += data.sign[k] * data.bound[k] * z[k];
        }
        return sum;
    }
}
