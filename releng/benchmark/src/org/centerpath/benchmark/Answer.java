package org.centerpath.benchmark;

import org.centerpath.core.Status;

/**
 * What a solver said, before it is judged.
 *
 * @param x the values of the variables, if the status is optimal
 */
record Answer(Status status, double[] x, int iterations, double seconds) {
    /** Times a call, and returns the seconds. */
    static double time(Runnable call) {
        long began = System.nanoTime();
        call.run();
        return 1e-9 * (System.nanoTime() - began);
    }
}
