package org.centerpath.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Sense;
import org.centerpath.core.Solution;
import org.centerpath.core.text.Plurals;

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

    private static String extreme(Result result) {
        return result.problem().sense() == Sense.MINIMIZE ? "lowest" : "highest";
    }

    private static String objective(Result result) {
        return "value of " + result.problem().objectiveName() + " is "
                + Style.ROUNDED.format(result.objective().orElseThrow());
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
        int largestDual = Collections.max(binding, Comparator.comparingDouble(i -> Math.abs(solution.dual(i))));
        return " Of " + Plurals.count(problem.constraints(), "constraint") + ", " + binding.size()
                + (binding.size() == 1 ? " is" : " are") + " binding. The largest dual value is that of "
                + problem.constraintNames().get(largestDual) + ": at the margin, the objective changes by "
                + Style.ROUNDED.format(solution.dual(largestDual))
                + " for each unit that its limit rises.";
    }
}
