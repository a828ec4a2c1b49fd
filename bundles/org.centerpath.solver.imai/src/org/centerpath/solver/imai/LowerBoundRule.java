package org.centerpath.solver.imai;

import org.centerpath.linalg.interior.DualLine;
import org.centerpath.linalg.interior.DualPoint;
import org.centerpath.linalg.interior.InteriorPoint;

/**
 * Finds a dual solution at an iterate, for step 2.1 of Imai's algorithm. Rules are contributed through the
 * {@code org.centerpath.solver.imai.lowerBoundRules} extension point.
 *
 * <p>The solver works out the bound of each proposal by weak duality and improves on it by (2.7), so a poor rule makes
 * the solver slow but never wrong. The solver asks for up to three proposals at an iterate, while the bound rises.
 */
@FunctionalInterface
public interface LowerBoundRule {
    /** Proposes multipliers for the rows of the iterate's problem. They need not be dual feasible. */
    DualPoint propose(Iterate iterate);

    /** What a rule may ask of the current iterate. Each line is computed when it is first needed. */
    interface Iterate {
        /** The point and its problem. A rule must not move it. */
        InteriorPoint point();

        /** μ = c(x, c₀)/(m + 1). At the minimiser of F, inequality i has the multiplier μ/aⁱ(x). */
        double mu();

        /** The multipliers of Newton's steps, from the sparse factor. */
        DualLine newtonLine();

        /** Theorem 2.4 in the basis that §5 keeps: each inequality outside it has the multiplier t·μ/aⁱ(x). */
        DualLine basisLine();

        /** Theorem 2.4 in the fixed basis of the model's canonical form, where the slacks of the rows are basic. */
        DualLine canonicalLine();
    }
}
