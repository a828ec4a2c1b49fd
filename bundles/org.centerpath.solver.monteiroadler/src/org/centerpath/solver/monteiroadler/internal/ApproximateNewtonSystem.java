package org.centerpath.solver.monteiroadler.internal;

import java.util.Arrays;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.kkt.KktSystem;
import org.centerpath.solver.monteiroadler.UpdateScheme;

/**
 * System (3.1), with the Jacobian taken at an approximation (x̃, z̃) of the iterate:
 *
 * <pre>
 *   Z̃Δx + X̃Δz = XZe − μ̂e      AΔx = Ax − b      −QΔx + AᵀΔy + Δz = −Qx + Aᵀy + z − c
 * </pre>
 *
 * The last two right-hand sides are zero in the paper. Here they correct the rounding errors of earlier steps.
 */
final class ApproximateNewtonSystem {
    /** The error of a solve may be worth this share of the gap, so solves grow more accurate as the gap closes. */
    private static final double FORCING = 1e-4;

    private final Problem problem;
    private final KktUnits units;
    private final UpdateScheme scheme;
    private final double gamma;
    private final UpdatedInverse inverse;
    private final double[] xTilde;
    private final double[] zTilde;
    private long changes;

    ApproximateNewtonSystem(PathProblem path, MonteiroAdlerSettings settings, Checkpoint checkpoint) {
        problem = path.problem();
        units = path.units();
        scheme = settings.scheme();
        gamma = settings.parameters().gamma();
        KktSystem kkt = settings.newSystem(
                problem.matrix().scaled(units.rows(), units.columns()),
                problem.hessian().scaled(units.columns(), units.columns()),
                checkpoint);
        inverse = new UpdatedInverse(kkt, problem.variables(), problem.constraints());
        xTilde = path.start().w().x().clone();
        zTilde = path.start().w().z().clone();
        inverse.moveTo(diagonal());
    }

    /** Takes the iterate itself as the approximation, as at the start of Algorithm 3.1. */
    void restartAt(PrimalDualPoint w) {
        Vectors.copy(w.x(), xTilde);
        Vectors.copy(w.z(), zTilde);
        inverse.factorize(diagonal());
    }

    /** Step 2: chooses the approximation, and updates the inverse to match. */
    void approximate(PrimalDualPoint w) {
        scheme.approximate(w.x(), w.z(), xTilde, zTilde, gamma);
        changes += inverse.moveTo(diagonal());
    }

    /** The changes so far to elements of X̃⁻¹Z̃. */
    long changes() {
        return changes;
    }

    /** Those of the changes that were made by a rank-one update, and not by a new factorisation. */
    long updates() {
        return inverse.updates();
    }

    /** Changes the factorisation if the last directions were not accurate enough. */
    void adaptToErrors() {
        inverse.adaptToErrors();
    }

    /** Makes later directions more accurate, and says whether it could. */
    boolean raisePrecision() {
        return inverse.raisePrecision();
    }

    int factorisations() {
        return inverse.factorisations();
    }

    /** Δw(w, s̃, μ̂). */
    PrimalDualPoint direction(PrimalDualPoint w, double mu) {
        double[] h = Vectors.product(w.x(), w.z());
        Arrays.setAll(h, i -> h[i] - mu);
        return solve(w, h, dualResidual(w), primalResidual(w));
    }

    /** Δw(w, s̃, 0) − Δw(w, s̃, μ). The direction is affine in μ̂, so this gives it for every other μ̂. */
    PrimalDualPoint tangent(PrimalDualPoint w, double mu) {
        int n = xTilde.length;
        return solve(w, Vectors.filled(n, mu), new double[n], new double[problem.constraints()]);
    }

    /** Ax − b. */
    double[] primalResidual(PrimalDualPoint w) {
        double[] r = problem.matrix().times(w.x());
        Arrays.setAll(r, i -> r[i] - problem.rowBounds().lower(i));
        return r;
    }

    /** −Qx + Aᵀy + z − c. */
    double[] dualResidual(PrimalDualPoint w) {
        double[] r = problem.reducedCosts(new Point(w.x(), w.y()));
        Arrays.setAll(r, j -> w.z()[j] - r[j]);
        return r;
    }

    /** Eliminates Δz = X̃⁻¹(h − Z̃Δx). */
    private PrimalDualPoint solve(PrimalDualPoint w, double[] h, double[] dual, double[] primal) {
        int n = h.length;
        var rhs = new double[n + primal.length];
        Arrays.setAll(rhs, k -> k < n ? dual[k] - h[k] / xTilde[k] : primal[k - n]);
        double error = FORCING * w.gap();
        var tolerance = new UpdatedInverse.Tolerance(
                error / KktUnits.norm(w.x(), units.columns()), error / (1 + KktUnits.norm(w.y(), units.rows())));
        double[] xy = units.times(inverse.times(units.times(rhs), tolerance));
        var dz = new double[n];
        Arrays.setAll(dz, i -> (h[i] - zTilde[i] * xy[i]) / xTilde[i]);
        return new PrimalDualPoint(Arrays.copyOf(xy, n), Arrays.copyOfRange(xy, n, xy.length), dz);
    }

    private double[] diagonal() {
        var d = new double[xTilde.length];
        for (int i = 0; i < d.length; i++) {
            if (!(xTilde[i] > 0 && zTilde[i] > 0)) {
                throw new StopException(Status.FAILED, "The updating scheme gave a point that is not positive.");
            }
            d[i] = zTilde[i] / xTilde[i] * units.columns()[i] * units.columns()[i];
        }
        return d;
    }
}
