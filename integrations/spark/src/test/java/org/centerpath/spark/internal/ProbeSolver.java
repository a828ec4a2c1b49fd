package org.centerpath.spark.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Solver;
import org.centerpath.core.Status;

/** A plug-in that reports its threads, and on request never ends or ends its process. The cluster check uses it too. */
public final class ProbeSolver implements Solver {
    private static final long POLL_NANOS = 1_000_000;

    @Override
    public Outcome solve(Problem problem, SolveContext context) {
        if (problem.variables() == context.options().integer("halt-at")) {
            Runtime.getRuntime().halt(1);
        }
        String folder = context.options().text("wait-in");
        if (!"none".equals(folder)) {
            awaitCancellation(Path.of(folder), context);
        }
        return Outcome.Undecided.of(Status.LIMIT, "Threads: " + context.threads() + ".");
    }

    private static void awaitCancellation(Path folder, SolveContext context) {
        touch(folder.resolve("started"));
        try {
            while (true) {
                context.check();
                LockSupport.parkNanos(POLL_NANOS);
            }
        } finally {
            touch(folder.resolve("stopped"));
        }
    }

    private static void touch(Path file) {
        try {
            Files.writeString(file, "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
