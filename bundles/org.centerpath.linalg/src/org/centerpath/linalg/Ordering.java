package org.centerpath.linalg;

import org.centerpath.core.Checkpoint;

/** Chooses the order of elimination, so that the factor stays sparse. */
@FunctionalInterface
public interface Ordering {
    /**
     * Lists every vertex once, from the first to be eliminated to the last. The same graph must give the same list.
     *
     * @param checkpoint to be called every few milliseconds
     */
    int[] order(Graph graph, Checkpoint checkpoint);

    /** The same list, for an ordering that can use several threads to find it. */
    default int[] order(Graph graph, Checkpoint checkpoint, Workers workers) {
        return order(graph, checkpoint);
    }
}
