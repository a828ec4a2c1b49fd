package org.centerpath.spark.internal;

import java.io.Serializable;
import java.util.Optional;

/** The part of a task that stays in the driver, and gives the task's one row. */
interface DriverTask {
    /** What to send, asked before each attempt. It is empty if the task has given its row without an executor. */
    Optional<RemoteSolve> prepare();

    /** Gives the row for an answer, or returns false if the task must be prepared and sent again. */
    boolean accept(Serializable answer);

    /** Gives the row of a task that ends its executor. */
    void fail(String message);
}
