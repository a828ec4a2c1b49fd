package org.centerpath.solver.ellipsoid.internal;

import java.util.Optional;
import org.centerpath.core.Vectors;
import org.centerpath.solver.ellipsoid.Subproblem;
import org.centerpath.solver.ellipsoid.TrustRegionSolver;

/** The Procedure of §3.6: bisection on the multiplier μ. */
public final class MuBisection implements TrustRegionSolver {
    /** By default the bisection ends at this width, relative to μ or to 1, which is near the precision of a double. */
    private static final double EPSILON = 1e-14;

    @Override
    public Step solve(Subproblem subproblem) {
        return solve(subproblem, EPSILON);
    }

    @Override
    public Step solve(Subproblem subproblem, double epsilon) {
        double r = subproblem.radius();
        Optional<double[]> interior = subproblem.stationaryPoint(0).filter(step -> Vectors.norm(step) <= r);
        if (interior.isPresent()) {
            return new Step(interior.get(), 0);
        }
        // Step 1, by Lemma 3.6.3; the 1 keeps H + μ₃I definite when h = 0.
        double mu1 = 0;
        double mu3 = 2 * (Vectors.norm(subproblem.gradient()) / r + Vectors.normInf(subproblem.eigenvalues())) + 1;
        while (mu3 - mu1 >= epsilon * Math.max(1, mu3)) {
            // Steps 2 and 3
            double mu2 = (mu1 + mu3) / 2;
            Optional<double[]> step = subproblem.stationaryPoint(mu2);
            // Step 4
            if (step.isEmpty() || Vectors.norm(step.get()) > r) {
                mu1 = mu2;
            } else {
                mu3 = mu2;
            }
        }
        // Theorem 3.6.1
        return new Step(subproblem.completed(subproblem.stationaryPoint(mu3).orElseThrow()), mu3);
    }
}
