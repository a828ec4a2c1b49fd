package org.centerpath.method;

import java.util.Arrays;
import java.util.Optional;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.interior.InteriorPoint;
import org.centerpath.presolve.EqualityForm;

/**
 * Gives a problem in {@link EqualityForm} an interior point x⁰ and a bounded feasible region:
 *
 * <pre>
 *   min f(x) + Mt   subject to  Ax + t·r/t⁰ = b,  max(l, x⁰ − R) ≤ x ≤ min(u, x⁰ + R),  0 ≤ t ≤ 2t⁰
 * </pre>
 *
 * Here r = b − Ax⁰ and t⁰ = ‖r‖∞. Once the penalty M and the radius R of the artificial box are large enough, t
 * vanishes at the optimum and the box does not bind. The user's own start needs no t.
 */
public final class BigMProblem {
    // The first R and M allow for variables and multipliers this many times the size that the data suggest. Larger
    // constants cost digits, and smaller ones cost further runs.
    private static final double RADIUS = 1e3;
    private static final double PENALTY = 1e3;

    /** A constant that proves too small grows by this factor, so five further runs span ten orders of magnitude. */
    private static final double GROWTH = 1e2;

    private final Problem form;
    private final Optional<double[]> given;
    private final Constants constants;
    private final double[] start;
    private final Problem problem;

    /** The expected size of x, the factor in M, and whether the box encloses only the free variables. */
    private record Constants(double size, double penalty, boolean isOpen) {}

    /** Which of M and R has proved too small. */
    record TooSmall(boolean penalty, boolean radius) {
        static final TooSmall NEITHER = new TooSmall(false, false);
    }

    private BigMProblem(Problem form, Optional<double[]> given, Constants constants) {
        this.form = form;
        this.given = given;
        this.constants = constants;
        int n = form.variables();
        double[] x = given.orElseGet(() -> InteriorPoint.inside(form.bounds(), constants.size));
        double[] r = residual(form, x);
        double t0 = given.isPresent() ? 0 : Vectors.normInf(r);
        int columns = t0 > 0 ? n + 1 : n;
        start = Arrays.copyOf(x, columns);
        double[] costs = Arrays.copyOf(form.costs(), columns);
        var entries = new Triplets().add(0, 0, form.matrix());
        if (t0 > 0) {
            start[n] = t0;
            double gradient = Math.max(Vectors.normInf(costs), form.hessian().largest() * constants.size);
            for (int i = 0; i < r.length; i++) {
                entries.add(i, n, r[i] / t0);
                costs[n] += constants.penalty * Math.max(1, gradient) * Math.abs(r[i]) / t0;
            }
        }
        problem = Problem.draft(entries.toMatrix(r.length, columns))
                .costs(costs)
                .hessian(new Triplets().add(0, 0, form.hessian()).toMatrix(columns, columns))
                .constant(form.constant())
                .rowBounds(form.rowBounds())
                .bounds(box())
                .build();
    }

    /** The first problem to try. A linear program with a start and a bound on its optimum gets an open box. */
    static BigMProblem of(Problem form, Optional<double[]> start, boolean hasBound) {
        double[] x = start.orElseGet(() -> InteriorPoint.inside(form.bounds(), 0));
        double size = Math.max(1, Math.max(Vectors.normInf(x), Vectors.normInf(residual(form, x))));
        return new BigMProblem(
                form, start, new Constants(size, PENALTY, hasBound && start.isPresent() && form.isLinear()));
    }

    /** The problem to try next, with larger constants and a closed box, or nothing if it would be the same. */
    Optional<BigMProblem> enlarged(TooSmall tooSmall) {
        var next = new Constants(
                constants.size * (tooSmall.radius ? GROWTH : 1),
                constants.penalty * (tooSmall.penalty ? GROWTH : 1),
                false);
        return next.equals(constants) ? Optional.empty() : Optional.of(new BigMProblem(form, given, next));
    }

    Problem problem() {
        return problem;
    }

    double[] start() {
        return start.clone();
    }

    /** A copy of a point, without t. */
    Point original(Point point) {
        return new Point(Arrays.copyOf(point.x(), form.variables()), point.y().clone());
    }

    boolean isArtificialBound(int variable, double side) {
        return variable < form.variables()
                && problem.bounds().side(variable, side) != form.bounds().side(variable, side);
    }

    /**
     * M is too small if Mt exceeds a threshold. So is R, if the near sides of the box hold back that much objective.
     */
    TooSmall tooSmallAt(Point point, double threshold) {
        int n = form.variables();
        double[] z = problem.reducedCosts(point);
        double boxWorth = 0;
        for (int j = 0; j < n; j++) {
            double bound = problem.bounds().side(j, z[j]);
            if (isArtificialBound(j, z[j]) && Math.abs(point.x()[j] - bound) < Math.abs(point.x()[j] - start[j])) {
                boxWorth += z[j] * (start[j] - bound);
            }
        }
        return new TooSmall(start.length > n && problem.cost(n) * point.x()[n] > threshold, boxWorth > threshold);
    }

    private Bounds box() {
        Bounds bounds = form.bounds();
        var lower = new double[start.length];
        double[] upper = Vectors.scaled(2, start);
        for (int j = 0; j < bounds.size(); j++) {
            double radius = constants.isOpen && !bounds.isFree(j) ? Double.POSITIVE_INFINITY : RADIUS * constants.size;
            lower[j] = Math.max(bounds.lower(j), start[j] - radius);
            upper[j] = Math.min(bounds.upper(j), start[j] + radius);
        }
        return Bounds.of(lower, upper);
    }

    private static double[] residual(Problem form, double[] x) {
        double[] r = form.rowBounds().lowers();
        form.matrix().addTimes(-1, x, r);
        return r;
    }
}
