package org.centerpath.spark.internal;

import java.io.Serializable;
import java.util.function.BooleanSupplier;

/** The part of a task that runs on an executor. It may run more than once, so it has no effect but its answer. */
interface RemoteSolve extends Serializable {
    /** A failure of the solve is an answer. What this throws is a fault of the cluster. */
    Serializable solve(int threads, BooleanSupplier cancelled);
}
