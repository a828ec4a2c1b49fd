package org.centerpath.linalg.internal;

import org.centerpath.core.Checkpoint;

/** Counts the work of one thread, and calls a checkpoint at regular intervals of that work. */
public final class ThrottledCheckpoint {
    /** Operations between calls: about a millisecond of scalar code. */
    private static final long INTERVAL = 1 << 20;

    private Checkpoint checkpoint;
    private long work;

    public ThrottledCheckpoint(Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
    }

    public void reportTo(Checkpoint next) {
        checkpoint = next;
    }

    public void advance(long operations) {
        work += operations;
        if (work >= INTERVAL) {
            work = 0;
            checkpoint.check();
        }
    }
}
