package org.centerpath.service;

import org.centerpath.core.Problem;

/** Hears what a solve does outside its iterations. It is called on the solving thread, and never after the result. */
@FunctionalInterface
public interface PhaseListener {
    /** A phase such as "presolving", "ordering" or "finishing" lasts until the next one, or the next iteration. */
    void began(String phase);

    /** Gives the problem that presolve has left for the solver. */
    default void presolved(Problem reduced) {}
}
