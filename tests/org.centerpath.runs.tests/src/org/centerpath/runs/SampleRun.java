package org.centerpath.runs;

import java.util.List;
import org.centerpath.core.Bounds;
import org.centerpath.core.ColumnSpec;
import org.centerpath.core.Finding;
import org.centerpath.core.Iteration;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.Result;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Verdict;
import org.centerpath.core.Verifier;
import org.centerpath.report.Attempt;
import org.centerpath.report.ConvergenceTable;
import org.centerpath.report.Iterates;
import org.centerpath.report.Trace;

/** The run that the fixture version-1.run holds. It must stay as it is, since the fixture does. */
final class SampleRun {
    private SampleRun() {}

    /** Maximise 3x + 2y with x + y ≤ 4, x + 3y ≤ 9, 0 ≤ x ≤ 3 and y ≥ 0. The optimum is 11, at (3, 1). */
    static Problem problem() {
        double none = Double.POSITIVE_INFINITY;
        return Problem.draft(SparseMatrix.of(new double[] {1, 1}, new double[] {1, 3}))
                .name("sample")
                .objectiveName("profit")
                .sense(Sense.MAXIMIZE)
                .costs(3, 2)
                .bounds(Bounds.of(new double[] {0, 0}, new double[] {3, none}))
                .rowBounds(Bounds.of(new double[] {-none, -none}, new double[] {4, 9}))
                .variableNames(List.of("x", "y"))
                .constraintNames(List.of("wood", "café"))
                .build();
    }

    /** A solve that passes (1, 1), spends an iteration on an auxiliary problem and ends at (3, 1). */
    static Attempt attempt(Problem problem) {
        var table = new ConvergenceTable(List.of(new ColumnSpec("theoryGap", "bound", false, "The bound.")));
        var trace = new Trace("", 0, table, Iterates.forVariables(2));
        var end = new Point(new double[] {3, 1}, new double[] {2, 0});
        trace.iterated(
                new Iteration(0, 0.5, Progress.of(4, 14).withMu(3).withColumn("theoryGap", 8)),
                () -> new Point(new double[] {1, 1}, new double[2]));
        trace.iterated(new Iteration(1, 1, Progress.of(0, 1).withPhase("search")), () -> {
            throw new AssertionError("An iteration with a phase has no iterate");
        });
        trace.iterated(
                new Iteration(2, 1.5, Progress.of(9, 10).withResiduals(1e-9, 0).withSteps(1, 0.5)), () -> end);
        Verdict verdict = new Verifier(problem, 1e-7).judge(new Outcome.Optimal(end));
        List<Finding> findings = List.of(new Finding("Inactive", "It has slack.", List.of("café")));
        return new Attempt(trace, new Result(problem, "barrier", verdict, 2, 1.75, List.of("Mind."), findings));
    }
}
