package org.centerpath.cli;

import java.util.List;
import java.util.Optional;
import org.centerpath.analysis.Sensitivity;
import org.centerpath.analysis.Vertex;
import org.centerpath.core.Options;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.StopException;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import picocli.CommandLine.Option;

/** The flag that asks for an exact solution. */
final class BasisOption {
    @Option(
            names = "--basis",
            description = "Cross over to an exact vertex with its sensitivity ranges; polish a QP on its active set.")
    private boolean wanted;

    /** A result, with its ranges if there are any. */
    record Ranged(Result result, Optional<Sensitivity> sensitivity) {}

    boolean isWanted() {
        return wanted;
    }

    /** Solves and, if asked, makes the result exact, all within the request's time limit. */
    Result solve(SolverService service, Problem problem, SolveRequest request) {
        return vertex(service, problem, request, new Budget(request)).result();
    }

    /** The same with the ranges. */
    Ranged solveAndRange(SolverService service, Problem problem, SolveRequest request) {
        var budget = new Budget(request);
        Vertex vertex = vertex(service, problem, request, budget);
        try {
            return new Ranged(vertex.result(), vertex.basis().map(basis -> Sensitivity.of(basis, budget)));
        } catch (StopException e) {
            String warning = "The solution is a vertex, but its ranges were not finished. " + e.reason();
            return new Ranged(vertex.result().withWarnings(List.of(warning)), Optional.empty());
        }
    }

    private Vertex vertex(SolverService service, Problem problem, SolveRequest request, Budget budget) {
        Result result = service.solve(problem, request);
        if (!wanted) {
            return new Vertex(result, Optional.empty());
        }
        Options options =
                Options.of(service.solver(request.solver()).orElseThrow().options(), request.settings());
        return Vertex.of(result, options.tolerance(), budget);
    }
}
