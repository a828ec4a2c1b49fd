package org.centerpath.report;

import java.io.File;
import java.util.List;
import java.util.function.Consumer;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.report.ConvergenceChart.Against;
import org.centerpath.report.ConvergenceChart.Measure;
import org.centerpath.report.geometry.PlaneChart;
import org.centerpath.report.geometry.SparsityChart;

/** The pages of {@code --report}. */
public final class Reports {
    private Reports() {}

    /** Keeps the points that a page draws: those of a problem in two variables. */
    public static Iterates iterates(Problem problem) {
        return PlaneChart.canDraw(problem) ? Iterates.forVariables(2) : Iterates.none();
    }

    /** The page of one solve. */
    public static Page of(String model, Attempt attempt) {
        return of(model, attempt, page -> {});
    }

    /** The page of one solve, with further sections, such as its sensitivity, between the solution and the iterations. */
    public static Page of(String model, Attempt attempt, Consumer<Page> analysis) {
        Result result = attempt.result();
        Page page = new Page(fileName(model))
                .paragraph(Summary.describe(result.problem()))
                .paragraph(Narrative.of(result))
                .facts(facts(attempt));
        if (result.solution().isPresent()) {
            page.heading(result.status().isVerdict() && result.objective().isPresent() ? "Solution" : "Last point");
            addSolution(page, result);
        }
        analysis.accept(page);
        if (attempt.trace().table().rows() > 0) {
            page.heading("Course of the solve")
                    .chart(ConvergenceChart.of(attempt.trace(), Against.ITERATION))
                    .chart(
                            PlaneChart.canDraw(result.problem())
                                    ? PlaneChart.of(List.of(attempt), Integer.MAX_VALUE)
                                    : SparsityChart.of(result.problem().matrix()))
                    .table(attempt.trace().table());
        }
        return page;
    }

    /** The page that compares one or more solves. */
    public static Page comparing(String model, List<Attempt> attempts) {
        var comparison = new Comparison(attempts);
        List<Trace> traces = attempts.stream().map(attempt -> attempt.trace()).toList();
        Page page = new Page(fileName(model))
                .paragraph(Summary.describe(attempts.get(0).result().problem()))
                .table(comparison.runs())
                .paragraph(comparison.conclusion())
                .table(comparison.differences())
                .chart(ConvergenceChart.of(traces, Measure.ABSOLUTE_GAP, Against.ITERATION))
                .chart(ConvergenceChart.of(traces, Measure.ABSOLUTE_GAP, Against.TIME))
                .chart(ConvergenceChart.of(traces, Measure.PRIMAL_RESIDUAL, Against.ITERATION))
                .chart(ConvergenceChart.of(traces, Measure.DUAL_RESIDUAL, Against.ITERATION));
        Problem problem = attempts.get(0).result().problem();
        if (PlaneChart.canDraw(problem)
                && attempts.stream().allMatch(attempt -> attempt.result().problem() == problem)) {
            page.chart(PlaneChart.of(attempts, Integer.MAX_VALUE));
        }
        for (Attempt attempt : attempts) {
            page.heading(attempt.trace().label()).facts(facts(attempt));
            addSolution(page, attempt.result());
            page.table(attempt.trace().table());
        }
        return page;
    }

    /** A page is made to be shared, so it shows the file's name without the folder. */
    private static String fileName(String model) {
        return new File(model).getName();
    }

    private static List<Summary.Line> facts(Attempt attempt) {
        return Summary.of(attempt.result(), attempt.trace().label());
    }

    private static void addSolution(Page page, Result result) {
        Narrative.interiorPoint(result).ifPresent(note -> page.paragraph(note));
        Slacks slacks = Slacks.of(result);
        page.table(slacks.variables()).table(slacks.constraints()).table(Findings.table(result.findings()));
    }
}
