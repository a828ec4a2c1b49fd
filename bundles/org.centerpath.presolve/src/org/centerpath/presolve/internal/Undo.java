package org.centerpath.presolve.internal;

/** Reverses one reduction. */
public interface Undo {
    /** Turns values for the problem after the reduction into values for the problem before it. */
    void undo(Values values);
}
