package org.centerpath.presolve.internal;

import org.centerpath.core.ForwardingContext;
import org.centerpath.core.SolveContext;

/** The context of a presolved problem. By this type a solver can tell that the problem is not the user's own. */
public final class PresolvedContext extends ForwardingContext {
    public PresolvedContext(SolveContext outer) {
        super(outer);
    }
}
