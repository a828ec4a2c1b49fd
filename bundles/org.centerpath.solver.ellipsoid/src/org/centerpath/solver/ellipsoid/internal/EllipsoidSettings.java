package org.centerpath.solver.ellipsoid.internal;

import java.util.Locale;
import java.util.OptionalDouble;
import org.centerpath.core.Options;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.method.Modes;
import org.centerpath.solver.ellipsoid.TrustRegionSolver;

/**
 * The options of one solve.
 *
 * @param solver the chosen one, with the option {@code epsilon} applied
 * @param radius the r that each iteration starts from
 * @param leastRadius the ε of §3.3: if no ellipsoid down to this radius lowers Φ, the point is a local minimum of Φ
 * @param weight q as a multiple of the number n of inequalities, unless q itself is given
 */
record EllipsoidSettings(
        boolean isPaper,
        TrustRegionSolver solver,
        double radius,
        double leastRadius,
        double weight,
        OptionalDouble givenQ) {
    private static final String SOLVERS = "org.centerpath.solver.ellipsoid.trustRegionSolvers";

    /** The radius of Corollary 3.3.1. */
    private static final double PAPER_RADIUS = Math.sqrt(0.5);

    /** The line search sets the length of a practical step, so the ellipsoid may be near the largest that fits. */
    private static final double PRACTICAL_RADIUS = 0.9;

    static EllipsoidSettings of(SolveContext context) {
        Options options = context.options();
        boolean isPaper = Modes.isPaper(options);
        double radius = options.optionalNumber("radius").orElse(isPaper ? PAPER_RADIUS : PRACTICAL_RADIUS);
        if (radius > 1) {
            context.warn("The option radius is above 1, so Proposition 3.3.1 does not put the ellipsoid inside the"
                    + " feasible region. The radius is halved whenever a step would leave it.");
        }
        if (options.number("least-radius") > radius) {
            throw new StopException(Status.INVALID, "The option least-radius must not exceed radius.");
        }
        var chosen = context.contribution(SOLVERS, options.text("trust-region"), TrustRegionSolver.class);
        OptionalDouble epsilon = options.optionalNumber("epsilon");
        return new EllipsoidSettings(
                isPaper,
                epsilon.isPresent() ? subproblem -> chosen.solve(subproblem, epsilon.getAsDouble()) : chosen,
                radius,
                options.number("least-radius"),
                options.number("weight"),
                options.optionalNumber("q"));
    }

    /** The paper leaves q open. Below n + √n a step need not lower the potential by a constant, which earns a warning. */
    double q(int inequalities, SolveContext context) {
        double least = inequalities + Math.sqrt(inequalities);
        double q = givenQ.orElse(Math.max(weight * inequalities, least));
        if (q < least) {
            context.warn(String.format(
                    Locale.ROOT,
                    "The option q is below n + sqrt(n) = %.6g, for the n = %d inequalities of the working problem."
                            + " A step need not lower the potential by a constant, and the method may not converge.",
                    least,
                    inequalities));
        }
        return q;
    }
}
