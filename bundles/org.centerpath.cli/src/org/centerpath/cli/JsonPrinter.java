package org.centerpath.cli;

import java.util.List;
import java.util.Optional;
import org.centerpath.analysis.Sensitivity;
import org.centerpath.core.IterationListener;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.StopException;
import org.centerpath.core.Verdict;
import org.centerpath.report.Json;
import org.centerpath.service.SolverDescriptor;

/** One object a line for each file, and nothing else. */
record JsonPrinter(Environment environment) implements SolvePrinter {
    @Override
    public IterationListener begin(String file, Problem problem, SolverDescriptor solver) {
        return (iteration, iterate) -> {};
    }

    @Override
    public void end(String file, Result result, Optional<Sensitivity> ranges) {
        environment.out().println(Json.result(file, result));
    }

    @Override
    public void refuse(String file, String solver, StopException reason) {
        end(file, refusal(solver, reason), Optional.empty());
    }

    /** The result that stands for a solve that could not begin. */
    static Result refusal(String solver, StopException reason) {
        Problem nothing = Problem.draft(SparseMatrix.zero(0, 0)).build();
        return new Result(nothing, solver, Verdict.of(reason.status(), reason.reason()), 0, 0, List.of(), List.of());
    }
}
