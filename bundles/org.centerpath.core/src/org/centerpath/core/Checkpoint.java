package org.centerpath.core;

/** Where long work asks whether to go on. It is cheap enough to call every millisecond, from any thread. */
@FunctionalInterface
public interface Checkpoint {
    /** Never stops the work. */
    Checkpoint NONE = () -> {};

    /**
     * Returns if the work may go on.
     *
     * @throws StopException if it was cancelled or is out of time
     */
    void check();
}
