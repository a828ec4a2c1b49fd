package org.centerpath.solver.imai.internal;

import org.centerpath.core.Options;
import org.centerpath.core.SolveContext;
import org.centerpath.method.Modes;
import org.centerpath.solver.imai.LowerBoundRule;

/**
 * The options of one solve, with what {@code auto} means in its mode.
 *
 * @param p the number of dual solutions that (2.7) combines
 * @param stopsAtBasis whether each iterate's basis is tested for optimality
 * @param usesConjugateGradients whether (3.1) is solved through the basis and not through the sparse factor
 */
record ImaiSettings(
        boolean isPaper,
        LowerBoundRule rule,
        int p,
        boolean stopsAtBasis,
        boolean usesConjugateGradients,
        boolean provesInactive) {
    private static final String RULES = "org.centerpath.solver.imai.lowerBoundRules";

    static ImaiSettings of(SolveContext context) {
        Options options = context.options();
        return new ImaiSettings(
                Modes.isPaper(options),
                context.contribution(
                        RULES, Modes.choice(options, "lower-bound", "basis", "newton"), LowerBoundRule.class),
                options.integer("p"),
                "on".equals(Modes.choice(options, "stop-at-basis", "on", "off")),
                "basis-cg".equals(options.text("hessian")),
                options.isOn("inactive"));
    }
}
