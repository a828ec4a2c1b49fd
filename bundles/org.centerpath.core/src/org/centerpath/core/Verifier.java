package org.centerpath.core;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Judges a solver's claims on the user's own model, trusting nothing but the numbers. A point is first moved into
 * the variables' bounds, and duals of a forbidden sign become 0, so that what is measured is what the user gets.
 *
 * <ul>
 *   <li>The primal residual is the largest violation of a row, relative to 1 + |its bound|.
 *   <li>The dual residual is the largest reduced cost that no bound explains, relative to 1 + |its cost|.
 *   <li>The gap adds up every complementarity product, and what each residual is worth, with no cancellation. It is
 *       relative to 1 + |objective|.
 * </ul>
 *
 * Where the data are smaller than 1, their size takes the place of 1. These are first-order conditions: the caller
 * must know that the problem is convex before it reads them as optimality.
 */
public final class Verifier {
    private final Problem problem;
    private final double tolerance;
    private final Optimality optimality;
    private final Certificates certificates;

    public Verifier(Problem problem, double tolerance) {
        this.problem = problem;
        this.tolerance = tolerance;
        SparseMatrix a = problem.matrix();
        var rowNorms = new double[a.rows()];
        for (int k = 0; k < a.nonzeros(); k++) {
            rowNorms[a.row(k)] = Math.max(rowNorms[a.row(k)], Math.abs(a.value(k)));
        }
        optimality = new Optimality(problem, rowNorms);
        certificates = new Certificates(problem, rowNorms);
    }

    /** The accuracy of a point, which is {@link Accuracy#NONE} if it has the wrong sizes or is not finite. */
    public Accuracy measure(Point point) {
        return fits(point) ? optimality.measure(projected(point)) : Accuracy.NONE;
    }

    /** The point as the user gets it, unless it has the wrong sizes or is not finite. */
    public Optional<Solution> solution(Point point) {
        if (!fits(point)) {
            return Optional.empty();
        }
        Point projected = projected(point);
        return Optional.of(new Solution(problem, projected, optimality.measure(projected)));
    }

    /** The verdict that holds on the bounds alone, if a lower one is above its upper one. */
    public Optional<Verdict> crossedBounds() {
        return crossed("variable", problem.bounds(), problem.variableNames())
                .or(() -> crossed("constraint", problem.rowBounds(), problem.constraintNames()));
    }

    /** Confirms a claim, or downgrades it to an ending with no verdict. */
    public Verdict judge(Outcome outcome) {
        if (outcome instanceof Outcome.Optimal optimal) {
            return judgePoint(optimal.point(), Status.OPTIMAL, "The solution is optimal.");
        }
        if (outcome instanceof Outcome.LocallyOptimal local) {
            return judgePoint(
                    local.point(),
                    Status.LOCALLY_OPTIMAL,
                    "The solution is locally optimal: the problem is not convex, so a better one may exist.");
        }
        if (outcome instanceof Outcome.Infeasible infeasible) {
            return judgeInfeasible(infeasible.y());
        }
        if (outcome instanceof Outcome.Unbounded unbounded) {
            return judgeUnbounded(unbounded.x(), unbounded.ray());
        }
        var undecided = (Outcome.Undecided) outcome;
        Status status = undecided.status().isVerdict() ? Status.FAILED : undecided.status();
        String reason =
                undecided.status().isVerdict() ? "The solver gave a verdict with no evidence." : undecided.reason();
        return new Verdict(status, reason, undecided.best().flatMap(point -> solution(point)), Optional.empty());
    }

    private Verdict judgePoint(Point point, Status claim, String message) {
        Optional<Solution> solution = solution(point);
        if (solution.isEmpty()) {
            return Verdict.of(Status.FAILED, "The solver's point has the wrong size or is not finite.");
        }
        double error = solution.get().accuracy().worst();
        if (error <= tolerance) {
            return new Verdict(claim, message, solution, Optional.empty());
        }
        String reason = String.format(
                Locale.ROOT,
                "The solver claimed an optimum, but on the model its error is %.1e, above the tolerance of %.1e.",
                error,
                tolerance);
        return new Verdict(Status.INACCURATE, reason, solution, Optional.empty());
    }

    private Verdict judgeInfeasible(double[] y) {
        Optional<double[]> proof = fits(y, problem.constraints()) ? certificates.farkas(y) : Optional.empty();
        return proof.isPresent()
                ? new Verdict(
                        Status.INFEASIBLE, "No point meets all the constraints and bounds.", Optional.empty(), proof)
                : Verdict.of(Status.INACCURATE, "The solver claimed infeasibility, but its certificate does not hold.");
    }

    private Verdict judgeUnbounded(double[] x, double[] ray) {
        Optional<double[]> proof = fits(ray, problem.variables()) ? certificates.ray(ray) : Optional.empty();
        Optional<Solution> origin = solution(new Point(x, new double[problem.constraints()]));
        return proof.isPresent()
                        && origin.isPresent()
                        && origin.get().accuracy().primalResidual() <= tolerance
                ? new Verdict(Status.UNBOUNDED, "The objective improves without limit.", origin, proof)
                : Verdict.of(
                        Status.INACCURATE, "The solver claimed unboundedness, but its point or ray does not hold.");
    }

    private Optional<Verdict> crossed(String kind, Bounds bounds, List<String> names) {
        OptionalInt index = bounds.firstCrossed();
        if (index.isEmpty()) {
            return Optional.empty();
        }
        int i = index.getAsInt();
        return Optional.of(Verdict.of(
                Status.INFEASIBLE,
                "The lower bound of " + kind + " " + names.get(i) + ", " + bounds.lower(i)
                        + ", is above its upper bound, " + bounds.upper(i) + "."));
    }

    private Point projected(Point point) {
        var x = new double[problem.variables()];
        for (int j = 0; j < x.length; j++) {
            x[j] = problem.bounds().clamp(j, point.x()[j]) + 0.0;
        }
        var y = new double[problem.constraints()];
        for (int i = 0; i < y.length; i++) {
            double bound = problem.rowBounds().side(i, problem.sense().sign() * point.y()[i]);
            y[i] = Double.isFinite(bound) ? point.y()[i] + 0.0 : 0;
        }
        return new Point(x, y);
    }

    private boolean fits(Point point) {
        return fits(point.x(), problem.variables()) && fits(point.y(), problem.constraints());
    }

    private static boolean fits(double[] vector, int length) {
        return vector.length == length && Double.isFinite(Vectors.normInf(vector));
    }
}
