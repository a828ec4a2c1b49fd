package org.centerpath.analysis;

import org.centerpath.core.Checkpoint;

/** Lets an analysis ask whether to go on, and report its progress. Both methods are called often, and must be cheap. */
@FunctionalInterface
public interface Monitor extends Checkpoint {
    /** Never stops the work, and ignores its progress. */
    Monitor SILENT = () -> {};

    /**
     * Hears of progress. The total may change within a stage, as when a conflict shrinks.
     *
     * @param stage a word for people, such as "Crossover"
     */
    default void progress(String stage, int done, int total) {}
}
