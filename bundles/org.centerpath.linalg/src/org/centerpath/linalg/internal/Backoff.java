package org.centerpath.linalg.internal;

import java.util.concurrent.locks.LockSupport;

/** Waiting for another thread: eagerly at first, then leaving the processor to whoever needs it. */
public final class Backoff {
    // Spinning covers a hand-off of microseconds, and yielding one of a millisecond. After that a thread sleeps.
    private static final int SPINS = 500;
    private static final int YIELDS = 2000;
    private static final long NAP_NANOS = 50_000;

    private Backoff() {}

    /** Waits a little, given how often the caller has already done so. */
    public static void pause(int round) {
        if (round < SPINS) {
            Thread.onSpinWait();
        } else if (round < SPINS + YIELDS) {
            Thread.yield();
        } else {
            LockSupport.parkNanos(NAP_NANOS);
        }
    }
}
