package org.centerpath.solver.ellipsoid.internal;

import java.util.Optional;
import org.centerpath.core.Vectors;
import org.centerpath.solver.ellipsoid.Subproblem;
import org.centerpath.solver.ellipsoid.TrustRegionSolver;

/**
 * The search of §3.4. With γ = 1/(1 + μ) and H = I + H₀, the step solves MΔ = −γh for M = I + γH₀. The step grows
 * with γ while M is positive definite, so γ is bisected until its length is acceptable.
 */
public final class GammaSearch implements TrustRegionSolver {
    /** By default a length that falls short of the radius by at most this share is acceptable. */
    private static final double SHORTFALL = 0.01;

    /** The bisection ends at this relative width, which is near the precision of a double. */
    private static final double EPSILON = 1e-14;

    @Override
    public Step solve(Subproblem subproblem) {
        return solve(subproblem, SHORTFALL);
    }

    @Override
    public Step solve(Subproblem subproblem, double shortfall) {
        double r = subproblem.radius();
        var accepted = new double[subproblem.gradient().length];
        double low = 0;
        double high = 1;
        for (double gamma = 1; high - low > EPSILON * high; gamma = (low + high) / 2) {
            // M/γ = H + μI
            Optional<double[]> step = subproblem.stationaryPoint(1 / gamma - 1);
            if (step.isEmpty() || Vectors.norm(step.get()) > r) {
                high = gamma;
            } else if (gamma == 1 || Vectors.norm(step.get()) >= (1 - shortfall) * r) {
                return new Step(step.get(), 1 / gamma - 1);
            } else {
                low = gamma;
                accepted = step.get();
            }
        }
        // M turned singular before the step was long enough.
        return new Step(subproblem.completed(accepted), 1 / low - 1);
    }
}
