package org.centerpath.solver.imai.internal;

import org.centerpath.linalg.interior.DualPoint;
import org.centerpath.solver.imai.LowerBoundRule;

/** The best of the Newton estimates. It needs no basis, and costs no solve beyond the two of the step. */
public final class NewtonRule implements LowerBoundRule {
    @Override
    public DualPoint propose(Iterate iterate) {
        return iterate.newtonLine().best(iterate.point());
    }
}
