package org.centerpath.solver.imai.internal;

import org.centerpath.core.Options;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.method.Modes;
import org.centerpath.solver.imai.LowerBoundRule;

/**
 * The options of one solve, with what {@code auto} means in its mode.
 *
 * @param fixesBound whether c₀ stays at the option {@code c0}
 * @param boundSteps the most rounds of step 2.1 at an iterate
 * @param p the number of dual solutions that (2.7) combines
 * @param stopsAtBasis whether each iterate's basis is tested for optimality
 * @param usesConjugateGradients whether (3.1) is solved through the basis and not through the sparse factor
 */
record ImaiSettings(
        boolean isPaper,
        LowerBoundRule rule,
        boolean fixesBound,
        int boundSteps,
        int p,
        boolean stopsAtBasis,
        boolean usesConjugateGradients,
        boolean provesInactive) {
    private static final String RULES = "org.centerpath.solver.imai.lowerBoundRules";

    static ImaiSettings of(SolveContext context) {
        Options options = context.options();
        boolean fixesBound = options.optionalNumber("c0").isPresent();
        if (fixesBound && options.optionalNumber("bound").isPresent()) {
            throw new StopException(
                    Status.INVALID, "Set either bound, from which c0 rises, or c0, which stays fixed, but not both.");
        }
        return new ImaiSettings(
                Modes.isPaper(options),
                context.contribution(
                        RULES, Modes.choice(options, "lower-bound", "basis", "newton"), LowerBoundRule.class),
                fixesBound,
                options.integer("bound-steps"),
                options.integer("p"),
                "on".equals(Modes.choice(options, "stop-at-basis", "on", "off")),
                "basis-cg".equals(options.text("hessian")),
                options.isOn("inactive"));
    }
}
