package org.centerpath.core;

import java.util.function.Supplier;

/** Watches a solve. It is called on the solving thread, which waits for it. */
@FunctionalInterface
public interface IterationListener {
    /**
     * Takes one row of the convergence table.
     *
     * @param iterate computes the current point of the user's model, if the iteration has no phase; valid only
     *     during this call
     */
    void iterated(Iteration iteration, Supplier<Point> iterate);
}
