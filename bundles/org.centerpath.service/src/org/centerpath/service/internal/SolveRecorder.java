package org.centerpath.service.internal;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.centerpath.core.Finding;
import org.centerpath.core.Iteration;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.Verdict;
import org.centerpath.service.PhaseListener;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.budget.TimeBudget;

/**
 * Collects what one solve reports, and makes its result. Once the recorder is closed, the budget counts as cancelled,
 * and an abandoned solver that runs on can no longer reach the listener.
 */
final class SolveRecorder {
    private final SolveRequest request;
    private final TimeBudget budget;
    private final Failures failures = new Failures();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Finding> findings = new LinkedHashMap<>();
    private Optional<BitSet> basis = Optional.empty();
    private volatile int rows;
    private volatile boolean closed;

    SolveRecorder(SolveRequest request) {
        this.request = request;
        Thread caller = Thread.currentThread();
        BooleanSupplier cancelled = request.cancellation().orElse(() -> false);
        budget = new TimeBudget(
                "The solve",
                request.timeLimit(),
                () -> closed || caller.isInterrupted() || failures.isCancelled(cancelled));
    }

    TimeBudget budget() {
        return budget;
    }

    Failures failures() {
        return failures;
    }

    synchronized void add(Progress progress, Supplier<Point> iterate) {
        if (!closed) {
            failures.tell(request.listener(), new Iteration(rows++, budget.seconds(), progress), iterate);
        }
    }

    synchronized void tell(Consumer<PhaseListener> news) {
        if (!closed) {
            failures.tell(() -> news.accept(request.phaseListener()));
        }
    }

    /** The number of the last iteration reported. The starting point is iteration 0, and before it this is −1. */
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
                budget.seconds(),
                List.copyOf(warnings),
                List.copyOf(findings.values()));
        Optional<Throwable> cause = failures.cause();
        if (cause.isPresent() && verdict.status() == Status.FAILED) {
            return result.withCause(cause.get());
        }
        return basis.isPresent() && verdict.status().isVerdict() ? result.withBasis(basis.get()) : result;
    }
}
