package org.centerpath.linalg.internal;

import org.centerpath.core.Checkpoint;

/** Calls a checkpoint after every so much work, on one thread. */
public final class Pacer {
    /** Operations between calls: about a millisecond of scalar code. */
    private static final long INTERVAL = 1 << 20;

    private Checkpoint checkpoint;
    private long work;

    public Pacer(Checkpoint checkpoint) {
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
