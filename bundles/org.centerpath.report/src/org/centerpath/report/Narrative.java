package org.centerpath.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Sense;
import org.centerpath.core.Solution;
import org.centerpath.core.Status;
import org.centerpath.core.text.Plurals;
import org.centerpath.report.indexed.Nonzeros;

/** A result in plain language. */
public final class Narrative {
    private Narrative() {}

    public static String of(Result result) {
        return switch (result.status()) {
            case OPTIMAL -> "The " + extreme(result) + " possible " + objective(result) + "." + limits(result);
            case LOCALLY_OPTIMAL ->
                "The " + extreme(result) + " nearby " + objective(result)
                        + ". The model is not convex, so a better point may lie elsewhere.";
            case INFEASIBLE -> "No values meet all the constraints and bounds at once.";
            case UNBOUNDED ->
                "The objective can be improved without end, so a constraint or a bound is probably missing.";
            case INVALID, UNSUPPORTED -> "The model was not solved.";
            case INACCURATE, LIMIT, CANCELLED, FAILED ->
                result.solution().isEmpty()
                        ? "The solve ended with no answer."
                        : "The solve ended with no answer. Its best point may be neither feasible nor optimal.";
        };
    }

    /** Why an optimum has tiny numbers in place of zeros, if it has, and how to get the zeros. */
    public static Optional<String> interiorPoint(Result result) {
        if (result.status() != Status.OPTIMAL || result.basis().isPresent()) {
            return Optional.empty();
        }
        Table variables = Slacks.of(result).variables();
        return new Nonzeros(variables)
                .firstNearZero().stream()
                        .mapToObj(row -> "The solver stops just short of the limits, so a value such as "
                                + variables.display(row, Nonzeros.VALUE)
                                + " stands for 0. The solver option vertex=on gives the exact values.")
                        .findFirst();
    }

    private static String extreme(Result result) {
        return result.problem().sense() == Sense.MINIMIZE ? "lowest" : "highest";
    }

    private static String objective(Result result) {
        Solution solution = result.solution().orElseThrow();
        boolean isNoise = new RoundingNoise(result.problem(), solution).isObjective();
        return "value of " + result.problem().objectiveName() + " is "
                + Style.ROUNDED.format(isNoise ? 0 : solution.objective());
    }

    private static String limits(Result result) {
        Problem problem = result.problem();
        Solution solution = result.optimum();
        var slacks = new Slacks(problem, solution);
        List<Integer> binding = IntStream.range(0, problem.constraints())
                .filter(slacks::isBinding)
                .boxed()
                .toList();
        if (binding.isEmpty()) {
            return problem.constraints() == 0 ? "" : " No constraint is binding.";
        }
        String count = " Of " + Plurals.count(problem.constraints(), "constraint") + ", " + binding.size()
                + (binding.size() == 1 ? " is" : " are") + " binding";
        var nonzeros = new Nonzeros(slacks.constraints());
        List<Integer> priced = binding.stream()
                .filter(i -> nonzeros.inCell(i, Nonzeros.MULTIPLIER))
                .toList();
        if (priced.isEmpty()) {
            return count + ", with a dual value of 0.";
        }
        int largestDual = Collections.max(priced, Comparator.comparingDouble(i -> Math.abs(solution.dual(i))));
        return count + ". The largest dual value is that of "
                + problem.constraintNames().get(largestDual) + ": at the margin, the objective changes by "
                + Style.ROUNDED.format(solution.dual(largestDual))
                + " for each unit that its limit rises.";
    }
}
