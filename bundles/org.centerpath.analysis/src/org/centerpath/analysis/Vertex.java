package org.centerpath.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.centerpath.analysis.internal.Polish;
import org.centerpath.analysis.internal.simplex.Crossover;
import org.centerpath.core.Finding;
import org.centerpath.core.Heap;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Result;
import org.centerpath.core.Solution;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Verdict;
import org.centerpath.core.Verifier;

/**
 * A result made exact: by crossover to an optimal basis for a linear program, and by polishing on the active set for a
 * convex QP. The new solution is verified like any other.
 *
 * @param result the exact result or, if there is no basis, the given one. It has a warning if the attempt failed.
 */
public record Vertex(Result result, Optional<Basis> basis) {
    /** The tolerance of a solve that sets none. */
    public static final double DEFAULT_TOLERANCE = 1e-7;

    /** The simplex methods work to each of these in turn, in scaled units, until the model's own error is negligible. */
    private static final double[] TIGHTENING = {1e-9, 1e-11, 1e-13};

    /** For a model that is feasible only to within the tolerance of the solve. */
    private static final double LENIENT = 1e-7;

    private static final double NEGLIGIBLE = 1e-12;

    /** Makes a result exact, and verifies it to the default tolerance. */
    public static Vertex of(Result result, Monitor monitor) {
        return of(result, DEFAULT_TOLERANCE, monitor);
    }

    /**
     * Makes a result exact. That is tried if it is optimal, and for a linear program also if it is inaccurate, which
     * crossover often mends. A stop by the monitor is a failure like any other, and is not thrown.
     */
    public static Vertex of(Result result, double tolerance, Monitor monitor) {
        boolean linear = result.problem().isLinear();
        if (result.status() == Status.LOCALLY_OPTIMAL) {
            return unchanged(result, "A local optimum of a non-convex problem is not polished.");
        }
        boolean mendable = linear
                && result.status() == Status.INACCURATE
                && result.solution().isPresent();
        if (result.status() != Status.OPTIMAL && !mendable) {
            return new Vertex(result, Optional.empty());
        }
        String work = linear ? "Crossover" : "Polishing";
        try {
            return (linear ? crossOver(result, tolerance, monitor) : polish(result, tolerance, monitor))
                    .orElseGet(() -> unchanged(result, work + " found no exact solution that verifies."));
        } catch (StopException e) {
            return unchanged(result, work + " did not finish. " + e.reason());
        } catch (OutOfMemoryError e) {
            return unchanged(result, work + " ran out of memory. " + Heap.advice());
        }
    }

    private static Optional<Vertex> crossOver(Result result, double tolerance, Monitor monitor) {
        var attempts = new Attempts(result, tolerance);
        var crossover = new Crossover(result.problem(), result.solution().orElseThrow(), monitor);
        for (double level : TIGHTENING) {
            if (attempts.error <= Math.min(tolerance, NEGLIGIBLE) || !crossover.cleanUp(level)) {
                break;
            }
            attempts.offer(crossover);
        }
        if (attempts.best.isEmpty() && crossover.cleanUp(LENIENT)) {
            attempts.offer(crossover);
        }
        return attempts.best;
    }

    private static Optional<Vertex> polish(Result result, double tolerance, Monitor monitor) {
        double present = result.optimum().accuracy().worst();
        var attempts = new Attempts(result, Math.min(tolerance, Math.max(present, NEGLIGIBLE)));
        var polish = new Polish(result.problem(), result.optimum(), monitor);
        if (polish.run()) {
            attempts.offer(
                    polish.point(), polish.statuses(), new Finding("Polish", "Solved on the active set.", List.of()));
        }
        return attempts.best;
    }

    private static Vertex unchanged(Result result, String reason) {
        return new Vertex(
                result.withWarnings(List.of(reason + " The solver's own solution stands.")), Optional.empty());
    }

    /** Keeps the most accurate of the points that verify. */
    private static final class Attempts {
        private final Result origin;
        private final Verifier verifier;
        private final long start = System.nanoTime();
        private Optional<Vertex> best = Optional.empty();
        private double error = Double.POSITIVE_INFINITY;

        Attempts(Result origin, double tolerance) {
            this.origin = origin;
            verifier = new Verifier(origin.problem(), tolerance);
        }

        void offer(Crossover crossover) {
            String text =
                    "An optimal basis after " + crossover.pivots() + (crossover.pivots() == 1 ? " pivot." : " pivots.");
            offer(crossover.point(), crossover.statuses(), new Finding("Crossover", text, List.of()));
        }

        void offer(Point point, List<BasisStatus> statuses, Finding finding) {
            Verdict verdict = verifier.judge(new Outcome.Optimal(point));
            if (verdict.status() != Status.OPTIMAL) {
                return;
            }
            Solution solution = verdict.solution().orElseThrow();
            if (solution.accuracy().worst() < error) {
                error = solution.accuracy().worst();
                var findings = new ArrayList<>(origin.findings());
                findings.add(finding);
                double seconds = origin.seconds() + (System.nanoTime() - start) / 1e9;
                var result = new Result(
                        origin.problem(),
                        origin.solver(),
                        verdict,
                        origin.iterations(),
                        seconds,
                        origin.warnings(),
                        findings);
                best = Optional.of(new Vertex(result, Optional.of(new Basis(origin.problem(), solution, statuses))));
            }
        }
    }
}
