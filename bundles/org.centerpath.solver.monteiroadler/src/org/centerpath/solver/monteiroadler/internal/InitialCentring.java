package org.centerpath.solver.monteiroadler.internal;

import java.util.Optional;

/**
 * Takes a strictly feasible start to the neighbourhood (3.2), which the papers assume it to be in. The steps are damped
 * Newton steps at a fixed μ. Each lowers the barrier function Ψ = Σ(fᵢ − 1 − ln fᵢ) with f = XZe/μ, which is 0 only at
 * the central point, and for which Newton's direction is one of descent.
 */
final class InitialCentring {
    private static final double BACKTRACK = 0.8;
    /** A start within a relative distance ε of the boundary may need a first step of about that length. */
    private static final double SHORTEST_STEP = 1e-30;
    /** A step that lowers Ψ by less than this share of it is taken for rounding error. */
    private static final double LEAST_GAIN = 1e-9;

    private InitialCentring() {}

    /** The step along a direction that is best among the lengths 1, 0.8, 0.8², ..., if it lowers Ψ. */
    static Optional<PathPoint> step(PathPoint last, PrimalDualPoint direction) {
        PathPoint best = last;
        double least = Double.POSITIVE_INFINITY;
        for (double alpha = 1; alpha >= SHORTEST_STEP; alpha *= BACKTRACK) {
            var trial = new PathPoint(last.w().minus(alpha, direction), last.mu(), alpha);
            double barrier = barrier(trial);
            if (barrier > least) {
                break;
            }
            best = trial;
            least = barrier;
        }
        return least < (1 - LEAST_GAIN) * barrier(last) ? Optional.of(best) : Optional.empty();
    }

    /** Ψ, and infinite for a point that is not interior. */
    private static double barrier(PathPoint point) {
        double[] x = point.w().x();
        double[] z = point.w().z();
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            if (!(x[i] > 0 && z[i] > 0)) {
                return Double.POSITIVE_INFINITY;
            }
            double f = x[i] * z[i] / point.mu();
            sum += f - 1 - Math.log(f);
        }
        return sum;
    }
}
