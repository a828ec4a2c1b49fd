package org.centerpath.report;

import java.util.List;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Solution;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Verifier;

/** How far a solution is from each limit of its model. */
public record Slacks(Problem problem, Solution solution) {
    /** A limit is binding if its slack is at most this share of 1 + |value|, whatever its multiplier. */
    private static final double TIGHT = 1e-6;
    /** An interior point stops short of its limits, so up to this share a limit is binding if |multiplier| > slack. */
    private static final double NEAR = 1e-4;

    /** The slacks at a result's point. A result without a point gives tables with no rows. */
    public static Slacks of(Result result) {
        return result.solution()
                .map(solution -> new Slacks(result.problem(), solution))
                .orElseGet(() -> {
                    Problem empty = Problem.draft(SparseMatrix.zero(0, 0)).build();
                    return new Slacks(
                            empty,
                            new Verifier(empty, 0)
                                    .solution(new Point(new double[0], new double[0]))
                                    .orElseThrow());
                });
    }

    /** The distance from a constraint's activity to its nearer limit, negative if it is violated. */
    public double slack(int constraint) {
        return slack(problem.rowBounds(), constraint, solution.activity(constraint));
    }

    public boolean isBinding(int constraint) {
        return isTight(problem.rowBounds(), constraint, solution.activity(constraint), solution.dual(constraint));
    }

    public boolean isAtBound(int variable) {
        return isTight(problem.bounds(), variable, solution.value(variable), solution.reducedCost(variable));
    }

    /** The solution's variables, with their bounds. */
    public Table variables() {
        Bounds bounds = problem.bounds();
        return Tables.rounded(Tables.extend(
                SolutionTables.variables(problem, solution),
                List.of(
                        Field.text(
                                "atBound", "at bound", "Whether it is at one of its bounds.", j -> yes(isAtBound(j))),
                        Field.number("lower", "lower", Style.VALUE, "Its lower bound.", j -> bounds.lower(j)),
                        Field.number("upper", "upper", Style.VALUE, "Its upper bound.", j -> bounds.upper(j)))));
    }

    /** The solution's constraints, with their slacks and limits. */
    public Table constraints() {
        Bounds limits = problem.rowBounds();
        var noise = new RoundingNoise(problem, solution);
        Field<Integer> slack =
                Field.number("slack", "slack", Style.VALUE, "The distance to its nearer limit.", i -> slack(i));
        return Tables.rounded(Tables.extend(
                SolutionTables.constraints(problem, solution, noise),
                List.of(
                        slack.noiseWhere(i -> noise.isSlack(i, slack(i))),
                        Field.text("binding", "binding", "Whether it is at one of its limits.", i -> yes(isBinding(i))),
                        Field.number("lower", "lower", Style.VALUE, "Its lower limit.", i -> limits.lower(i)),
                        Field.number("upper", "upper", Style.VALUE, "Its upper limit.", i -> limits.upper(i)))));
    }

    private static double slack(Bounds limits, int index, double value) {
        return Math.min(value - limits.lower(index), limits.upper(index) - value);
    }

    private static boolean isTight(Bounds limits, int index, double value, double multiplier) {
        double slack = slack(limits, index, value);
        double size = 1 + Math.abs(value);
        return slack <= TIGHT * size || slack <= NEAR * size && slack < Math.abs(multiplier);
    }

    private static String yes(boolean fact) {
        return fact ? "yes" : "no";
    }
}
