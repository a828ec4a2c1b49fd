package org.centerpath.solver.monteiroadler.internal;

import java.util.Arrays;
import org.centerpath.core.Options;
import org.centerpath.core.Problem;
import org.centerpath.core.Vectors;

/**
 * Moderate stand-ins for the constants of §6, whose published values 2²ᴸ and 2⁴ᴸ overflow.
 *
 * @param lambda λ, the size of the start and of the mean variable that the added row allows
 * @param penalty the least cost of the artificial variable
 */
record LargeConstants(double lambda, double penalty) {
    // The first constants lie this far above what the data suggest. Larger ones cost iterations and digits.
    private static final double PRIMAL_MARGIN = 10;
    private static final double DUAL_MARGIN = 100;

    /** A constant that proves too small grows by this large factor, since each trial costs a whole run. */
    private static final double RAISE = 1e3;

    /** For a scaled problem, in which x is about as large as b and y as large as c. */
    static LargeConstants of(Problem standard) {
        int n = Math.max(1, standard.variables());
        double size = Vectors.norm(standard.rowBounds().lowers()) / Math.sqrt(n);
        double cost = Vectors.norm(standard.costs()) / Math.sqrt(n);
        return new LargeConstants(PRIMAL_MARGIN * Math.max(1, size), DUAL_MARGIN * n * Math.max(1, cost));
    }

    /** These constants with λ well above the mean of a start, so that the added row leaves the start room. */
    LargeConstants around(double[] start) {
        return new LargeConstants(
                Math.max(lambda, PRIMAL_MARGIN * Arrays.stream(start).average().orElse(0)), penalty);
    }

    /** These constants, with any that the user set in their place. */
    LargeConstants overriddenBy(Options options) {
        return new LargeConstants(
                options.optionalNumber("lambda").orElse(lambda),
                options.optionalNumber("penalty").orElse(penalty));
    }

    /**
     * These constants with a smaller penalty. If the problem has no interior, its duals grow as large as the penalty on
     * the central path, and the reduced costs lose as many digits.
     */
    LargeConstants withSmallerPenalty() {
        return new LargeConstants(lambda, penalty / RAISE);
    }

    LargeConstants raised(boolean rowBinds, boolean keepsArtificial) {
        return new LargeConstants(rowBinds ? RAISE * lambda : lambda, keepsArtificial ? RAISE * penalty : penalty);
    }
}
