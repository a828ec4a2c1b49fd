package org.centerpath.service.internal;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Finding;
import org.centerpath.core.Iteration;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Verdict;
import org.centerpath.service.SolveRequest;

/**
 * The clock of one solve and all that the solver said during it. Once it is closed, a solver that runs on can no
 * longer reach the listener.
 */
final class SolveRecorder implements Checkpoint {
    private final SolveRequest request;
    private final Thread caller = Thread.currentThread();
    private final long began = System.nanoTime();
    private final double timeLimit;
    private final BooleanSupplier cancelled;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Finding> findings = new LinkedHashMap<>();
    private Optional<BitSet> basis = Optional.empty();
    private volatile int rows;
    private volatile boolean closed;

    SolveRecorder(SolveRequest request) {
        this.request = request;
        timeLimit = request.timeLimit()
                .map(limit -> limit.getSeconds() + 1e-9 * limit.getNano())
                .orElse(Double.POSITIVE_INFINITY);
        cancelled = request.cancellation().orElse(() -> false);
    }

    /** Why the solve must end now, if it must. */
    Optional<StopException> stop() {
        if (closed || caller.isInterrupted() || cancelled.getAsBoolean()) {
            return Optional.of(new StopException(Status.CANCELLED, "The solve was cancelled."));
        }
        return seconds() >= timeLimit
                ? Optional.of(new StopException(Status.LIMIT, "The time limit was reached."))
                : Optional.empty();
    }

    @Override
    public void check() {
        Optional<StopException> stop = stop();
        if (stop.isPresent()) {
            throw stop.get();
        }
    }

    synchronized void add(Progress progress, Supplier<Point> iterate) {
        if (!closed) {
            request.listener().iterated(new Iteration(rows++, seconds(), progress), iterate);
        }
    }

    /** The number of the last row, or −1 before the first. */
    int iterations() {
        return rows - 1;
    }

    synchronized void add(Finding finding) {
        findings.put(finding.title(), finding);
    }

    synchronized void warn(String message) {
        warnings.add(message);
    }

    /** Notes the basis of the solution with which the solve is to end. */
    synchronized void keepBasis(BitSet basic) {
        basis = Optional.of(basic);
    }

    synchronized boolean hasBasis() {
        return basis.isPresent();
    }

    synchronized Result close(Problem problem, Verdict verdict) {
        closed = true;
        var result = new Result(
                problem,
                request.solver(),
                verdict,
                Math.max(0, rows - 1),
                seconds(),
                List.copyOf(warnings),
                List.copyOf(findings.values()));
        return basis.isPresent() && verdict.status().isVerdict() ? result.withBasis(basis.get()) : result;
    }

    double seconds() {
        return 1e-9 * (System.nanoTime() - began);
    }
}
