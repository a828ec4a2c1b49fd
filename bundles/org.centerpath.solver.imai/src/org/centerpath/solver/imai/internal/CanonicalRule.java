package org.centerpath.solver.imai.internal;

import org.centerpath.linalg.interior.DualPoint;
import org.centerpath.solver.imai.LowerBoundRule;

/** The first half of Theorem 2.4 in the model's own canonical form, as in the experiments of §8. */
public final class CanonicalRule implements LowerBoundRule {
    @Override
    public DualPoint propose(Iterate iterate) {
        return iterate.canonicalLine().at(1);
    }
}
