package org.centerpath.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.core.Verifier;
import org.centerpath.core.text.Plurals;
import org.centerpath.report.Field;
import org.centerpath.report.Style;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;

/**
 * A verified direction along which an unbounded model improves for ever. A bound on any one of its variables blocks it.
 *
 * @param moves the variables that move, in the model's order
 */
public record Ray(List<Move> moves) {
    /**
     * One variable along the ray.
     *
     * @param missing the bound that it lacks, which also gives its index and name
     * @param rate how fast it moves; the fastest has ±1
     */
    public record Move(Parameter missing, double rate) {}

    public Ray {
        moves = List.copyOf(moves);
    }

    /**
     * Finds a ray with few variables, since an interior method's ray is often a sum of many. If that fails, or the
     * monitor stops the search, the result's own ray is returned.
     *
     * @param solve any solver of linear programs
     * @throws IllegalArgumentException unless the result is unbounded
     */
    public static Ray find(Result result, Function<Problem, Result> solve, Monitor monitor) {
        if (result.status() != Status.UNBOUNDED) {
            throw new IllegalArgumentException(
                    "A model that is " + result.status().id() + " has no known ray.");
        }
        Problem problem = result.problem();
        double[] given = result.certificate().orElseThrow();
        double[] origin = result.solution().orElseThrow().point().x();
        // The origin was verified to the solve's own tolerance. Only the direction is in question.
        var verifier = new Verifier(problem, Double.POSITIVE_INFINITY);
        double[] ray = Vertex.of(solve.apply(shortestRay(problem, given)), monitor)
                .basis()
                .flatMap(basis -> verifier.judge(new Outcome.Unbounded(
                                origin, basis.solution().point().x()))
                        .certificate())
                .orElse(given);
        double fastest = Vectors.normInf(ray);
        return new Ray(IntStream.range(0, ray.length)
                .filter(j -> ray[j] != 0)
                .mapToObj(j -> new Move(
                        Parameter.of(problem, ray[j] > 0 ? Parameter.Kind.UPPER : Parameter.Kind.LOWER, j),
                        ray[j] / fastest))
                .toList());
    }

    /** min ‖d‖₁ over the rays d that have the signs of a known ray, Qd = 0 and the same cᵀd as the known ray. */
    private static Problem shortestRay(Problem problem, double[] known) {
        int n = problem.variables();
        int m = problem.constraints();
        int last = problem.isLinear() ? m : m + n;
        var entries = new Triplets().add(0, 0, problem.matrix()).add(m, 0, problem.hessian());
        var rowLower = new double[last + 1];
        var rowUpper = new double[last + 1];
        for (int i = 0; i < m; i++) {
            rowLower[i] = problem.rowBounds().hasLower(i) ? 0 : Double.NEGATIVE_INFINITY;
            rowUpper[i] = problem.rowBounds().hasUpper(i) ? 0 : Double.POSITIVE_INFINITY;
        }
        rowLower[last] = Vectors.dot(problem.costs(), known);
        rowUpper[last] = rowLower[last];
        var lower = new double[n];
        var upper = new double[n];
        for (int j = 0; j < n; j++) {
            entries.add(last, j, problem.cost(j));
            lower[j] = known[j] < 0 ? Double.NEGATIVE_INFINITY : 0;
            upper[j] = known[j] > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        return Problem.draft(entries.toMatrix(last + 1, n))
                .costs(Arrays.stream(known).map(Math::signum).toArray())
                .rowBounds(Bounds.of(rowLower, rowUpper))
                .bounds(Bounds.of(lower, upper))
                .build();
    }

    public String summary() {
        return "The objective improves for ever along " + Plurals.count(moves.size(), "variable")
                + ". A bound or a constraint is missing, or a cost has the wrong sign.";
    }

    /** A row for each move. */
    public Table table() {
        return Tables.of(
                "Ray",
                moves,
                List.of(
                        Field.text(
                                "name",
                                "variable",
                                "The variable's name.",
                                move -> move.missing().name()),
                        Field.number(
                                "rate", "rate", Style.VALUE, "How fast it moves along the ray.", move -> move.rate()),
                        Field.text(
                                "lacks",
                                "lacks",
                                "The bound that would block the ray.",
                                move -> move.missing().kind().label())));
    }
}
