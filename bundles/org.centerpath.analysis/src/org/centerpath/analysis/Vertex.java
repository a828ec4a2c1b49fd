package org.centerpath.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.simplex.Finish;
import org.centerpath.simplex.Finisher;

/**
 * A result made exact: by crossover to an optimal basis for a linear program, and by polishing on the active set for a
 * convex QP. The new solution is verified like any other.
 *
 * @param result the exact result or, if there is no basis, the given one. It has a warning if the attempt failed.
 */
public record Vertex(Result result, Optional<Basis> basis) {
    /** The tolerance of a solve that sets none. */
    public static final double DEFAULT_TOLERANCE = 1e-7;

    /** Makes a result exact, and verifies it to the default tolerance. */
    public static Vertex of(Result result, Monitor monitor) {
        return of(result, DEFAULT_TOLERANCE, monitor);
    }

    /**
     * Makes a result exact, unless it has a basis already. This is tried for an optimal result, and for an inaccurate
     * result of a linear program, which crossover often mends. If the monitor stops the work, the given result is
     * returned with a warning.
     */
    public static Vertex of(Result result, double tolerance, Monitor monitor) {
        if (result.basis().isPresent()) {
            return of(result, result.basis().get());
        }
        if (result.status() == Status.LOCALLY_OPTIMAL) {
            return unchanged(result, Finish.Failed.NOT_CONVEX);
        }
        boolean mendable = result.problem().isLinear()
                && result.status() == Status.INACCURATE
                && result.solution().isPresent();
        if (result.status() != Status.OPTIMAL && !mendable) {
            return new Vertex(result, Optional.empty());
        }
        long start = System.nanoTime();
        Finish finish = new Finisher(result.problem(), tolerance, monitor)
                .withProgress((done, total) -> monitor.progress("Crossover", done, total))
                .run(result.solution());
        if (finish instanceof Finish.Found found && found.basis().isPresent()) {
            var findings = new ArrayList<>(result.findings());
            findings.add(found.finding());
            var exact = new Result(
                    result.problem(),
                    result.solver(),
                    found.verdict(),
                    result.iterations(),
                    result.seconds() + (System.nanoTime() - start) / 1e9,
                    result.warnings(),
                    findings);
            return of(exact.withBasis(found.basis().get()), found.basis().get());
        }
        return unchanged(
                result, finish instanceof Finish.Failed failed ? failed : Finish.Failed.noVertex(result.problem()));
    }

    private static Vertex of(Result exact, BitSet basic) {
        return new Vertex(
                exact, Optional.of(new Basis(exact.problem(), exact.solution().orElseThrow(), basic)));
    }

    private static Vertex unchanged(Result result, Finish.Failed failure) {
        return new Vertex(result.withWarnings(List.of(failure.warning())), Optional.empty());
    }
}
