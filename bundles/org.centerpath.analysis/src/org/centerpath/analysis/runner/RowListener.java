package org.centerpath.analysis.runner;

import org.centerpath.analysis.Monitor;

/** Stops a sweep or a benchmark and hears of its rows, from one thread at a time. */
public interface RowListener<R> extends Monitor {
    /** Hears that the file has this many rows already, before it hears of them. */
    default void resuming(int rows) {}

    /** Hears once of each row, whether it was solved or taken from the file. */
    default void add(R row) {}
}
