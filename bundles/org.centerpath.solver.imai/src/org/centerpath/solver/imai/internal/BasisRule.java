package org.centerpath.solver.imai.internal;

import org.centerpath.linalg.interior.DualPoint;
import org.centerpath.solver.imai.LowerBoundRule;

/** Both halves of Theorem 2.4, in the basis that §5 keeps. */
public final class BasisRule implements LowerBoundRule {
    @Override
    public DualPoint propose(Iterate iterate) {
        return iterate.basisLine().best(iterate.point());
    }
}
