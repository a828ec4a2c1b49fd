package org.centerpath.cli;

import java.util.List;
import java.util.Optional;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.Sensitivity;
import org.centerpath.analysis.Vertex;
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

    /** The request, asking for a basis if the flag is given. */
    SolveRequest applyTo(SolveRequest request) {
        return wanted ? request.withPurpose(SolveRequest.Purpose.BASIS) : request;
    }

    /** Solves and, if asked, finds the ranges at the basis that the service gives, all within one time limit. */
    Ranged solveAndRange(SolverService service, Problem problem, SolveRequest request, Environment environment) {
        Monitor budget = environment.budget("Ranging", request.timeLimit())::check;
        Result result = service.solve(problem, applyTo(request));
        if (!wanted || result.basis().isEmpty()) {
            return new Ranged(result, Optional.empty());
        }
        try {
            return new Ranged(result, Vertex.of(result, budget).basis().map(basis -> Sensitivity.of(basis, budget)));
        } catch (StopException e) {
            String warning = "The solution is a vertex, but its ranges were not finished. " + e.reason();
            return new Ranged(result.withWarnings(List.of(warning)), Optional.empty());
        }
    }
}
