package org.centerpath.analysis.runner;

import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** Solves the numbered tasks of a sweep or a benchmark, wherever and in whatever order it likes. */
@FunctionalInterface
public interface Tasks<R> {
    /** Skips the tasks whose numbers are done, and hands on each other one's row once, from one thread at a time. */
    void solve(IntPredicate isDone, Consumer<R> sink);
}
