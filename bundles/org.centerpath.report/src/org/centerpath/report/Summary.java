package org.centerpath.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.core.Accuracy;
import org.centerpath.core.Finding;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Sense;
import org.centerpath.core.Status;
import org.centerpath.core.text.Plurals;

/** A result in a few labelled lines. */
public final class Summary {
    /** The most names that a line lists. */
    private static final int NAMES_SHOWN = 12;

    private Summary() {}

    /** One fact, such as "Objective" and its value. */
    public record Line(String label, String text) {}

    /** A problem's name and size in a sentence. */
    public static String describe(Problem problem) {
        return (problem.sense() == Sense.MINIMIZE ? "Minimise " : "Maximise ")
                + problem.objectiveName()
                + (problem.isLinear() ? " (linear): " : " (quadratic): ")
                + size(problem);
    }

    /** Such as "2 variables, 3 constraints, 6 nonzeros". */
    public static String size(Problem problem) {
        return count(problem.variables(), "variable") + ", " + count(problem.constraints(), "constraint") + ", "
                + count(problem.matrix().nonzeros(), "nonzero");
    }

    /** The status first, then whatever the result has of objective, accuracy, evidence, findings and warnings. */
    public static List<Line> of(Result result) {
        return of(result, result.solver());
    }

    /** The same lines, with the text of a {@link RunLabel} in place of the solver's id. */
    public static List<Line> of(Result result, String label) {
        var lines = new ArrayList<Line>();
        lines.add(new Line("Status", status(result)));
        if (result.objective().isPresent()) {
            Accuracy accuracy = result.solution().orElseThrow().accuracy();
            lines.add(new Line(
                    result.status().isVerdict() ? "Objective" : "Best point",
                    Style.VALUE.format(result.objective().getAsDouble())));
            lines.add(new Line(
                    "Accuracy",
                    "primal residual " + Style.MAGNITUDE.format(accuracy.primalResidual()) + ", dual residual "
                            + Style.MAGNITUDE.format(accuracy.dualResidual()) + ", gap "
                            + Style.MAGNITUDE.format(accuracy.gap())));
        }
        result.certificate().ifPresent(certificate -> lines.add(evidence(result, certificate)));
        for (Finding finding : result.findings()) {
            lines.add(new Line(
                    finding.title(),
                    finding.names().isEmpty()
                            ? finding.text()
                            : finding.text() + " " + Plurals.list(finding.names(), NAMES_SHOWN)));
        }
        lines.add(new Line(
                "Solver",
                label + ", " + count(result.iterations(), "iteration") + " in "
                        + Style.FRACTION.format(result.seconds()) + " s"));
        for (String warning : result.warnings()) {
            lines.add(new Line("Warning", warning));
        }
        return lines;
    }

    /** The status with its reason, unless that only repeats the status, as "The solution is optimal." does. */
    public static String status(Result result) {
        String status = result.status().id();
        return result.message().matches("The \\w+ (is|was) " + status + "\\.")
                ? status
                : status + ". " + result.message();
    }

    private static Line evidence(Result result, double[] certificate) {
        boolean infeasible = result.status() == Status.INFEASIBLE;
        List<String> names = infeasible
                ? result.problem().constraintNames()
                : result.problem().variableNames();
        List<String> involved = IntStream.range(0, certificate.length)
                .filter(k -> certificate[k] != 0)
                .mapToObj(k -> names.get(k))
                .toList();
        return new Line(infeasible ? "Conflict in" : "Ray along", Plurals.list(involved, NAMES_SHOWN));
    }

    /** A number with its noun, such as "3 variables". */
    public static String count(int number, String noun) {
        return Plurals.count(number, noun);
    }
}
