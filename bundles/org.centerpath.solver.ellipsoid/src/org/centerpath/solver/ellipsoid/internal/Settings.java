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
record Settings(boolean isPaper, TrustRegionSolver solver, double radius, double weight) {
    private static final String SOLVERS = "org.centerpath.solver.ellipsoid.trustRegionSolvers";

    /** Corollary 3.3.1. */
    private static final double PAPER_RADIUS = Math.sqrt(0.5);

    private static final double PRACTICAL_RADIUS = 0.9;

    static Settings of(SolveContext context) {
        Options options = context.options();
        boolean isPaper = Modes.isPaper(options);
        return new Settings(
                isPaper,
                context.contribution(SOLVERS, options.text("trust-region"), TrustRegionSolver.class),
                options.optionalNumber("radius").orElse(isPaper ? PAPER_RADIUS : PRACTICAL_RADIUS),
                options.number("weight"));
    }

    /** The paper leaves q open. It is at least n + √n, below which a step need not lower the potential by a constant. */
    double q(int inequalities) {
        return Math.max(weight * inequalities, inequalities + Math.sqrt(inequalities));
    }
}
