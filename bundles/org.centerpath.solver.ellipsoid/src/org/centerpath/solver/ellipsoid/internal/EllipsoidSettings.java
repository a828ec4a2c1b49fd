package org.centerpath.solver.ellipsoid.internal;

import org.centerpath.core.Options;
import org.centerpath.core.SolveContext;
import org.centerpath.method.Modes;
import org.centerpath.solver.ellipsoid.TrustRegionSolver;

/**
 * The options of one solve.
 *
 * @param radius the r that each iteration starts from
 * @param weight q as a multiple of the number n of inequalities
 */
record EllipsoidSettings(boolean isPaper, TrustRegionSolver solver, double radius, double weight) {
    private static final String SOLVERS = "org.centerpath.solver.ellipsoid.trustRegionSolvers";

    /** The radius of Corollary 3.3.1. */
    private static final double PAPER_RADIUS = Math.sqrt(0.5);

    /** The line search sets the length of a practical step, so the ellipsoid may be near the largest that fits. */
    private static final double PRACTICAL_RADIUS = 0.9;

    static EllipsoidSettings of(SolveContext context) {
        Options options = context.options();
        boolean isPaper = Modes.isPaper(options);
        return new EllipsoidSettings(
                isPaper,
                context.contribution(SOLVERS, options.text("trust-region"), TrustRegionSolver.class),
                options.optionalNumber("radius").orElse(isPaper ? PAPER_RADIUS : PRACTICAL_RADIUS),
                options.number("weight"));
    }

    /** The paper leaves q open. Below n + √n a step need not lower the potential by a constant, so q is no less. */
    double q(int inequalities) {
        return Math.max(weight * inequalities, inequalities + Math.sqrt(inequalities));
    }
}
