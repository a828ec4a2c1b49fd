package org.centerpath.presolve.interior;

import java.util.Arrays;
import java.util.Optional;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Transformation;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;

/**
 * Gives a problem in {@link EqualityForm} an interior point x⁰ and a bounded feasible region:
 *
 * <pre>
 *   min f(x) + Mt   subject to  Ax + t·r/t⁰ = b,  max(l, x⁰ − R) ≤ x ≤ min(u, x⁰ + R),  0 ≤ t ≤ 2t⁰
 * </pre>
 *
 * Here r = b − Ax⁰ and t⁰ = ‖r‖∞. Once the penalty M and the reach R are large enough, t vanishes at the optimum and the
 * box does not bind. The user's own start needs no t.
 */
final class Enclosure implements Transformation {
    /** The first R, and the distance of x⁰ from its bounds, in units of the size that the data suggest for x. */
    private static final double REACH = 1e3;

    private static final double DEPTH = 1;

    /** The first M allows for multipliers this many times the costs. */
    private static final double PENALTY = 1e3;

    private static final double GROWTH = 1e2;

    private final Problem form;
    private final Optional<double[]> given;
    private final Constants constants;
    private final double[] start;
    private final Problem problem;

    /** The size of x, the factor in M, and whether a variable with one bound is left open on its other side. */
    private record Constants(double size, double penalty, boolean isOpen) {}

    /** What has proved too small. */
    record Strain(boolean penalty, boolean reach) {
        static final Strain NONE = new Strain(false, false);

        boolean any() {
            return penalty || reach;
        }
    }

    private Enclosure(Problem form, Optional<double[]> given, Constants constants) {
        this.form = form;
        this.given = given;
        this.constants = constants;
        int n = form.variables();
        double[] x = given.orElseGet(() -> InteriorSolver.inside(form.bounds(), DEPTH * constants.size));
        double[] r = residual(form, x);
        double height = given.isPresent() ? 0 : Vectors.normInf(r);
        int columns = height > 0 ? n + 1 : n;
        start = Arrays.copyOf(x, columns);
        double[] costs = Arrays.copyOf(form.costs(), columns);
        var entries = new Triplets().add(0, 0, form.matrix());
        if (height > 0) {
            start[n] = height;
            double gradient = Math.max(Vectors.normInf(costs), form.hessian().largest() * constants.size);
            for (int i = 0; i < r.length; i++) {
                entries.add(i, n, r[i] / height);
                costs[n] += constants.penalty * Math.max(1, gradient) * Math.abs(r[i]) / height;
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

    /**
     * The first enclosure.
     *
     * @param hasBound whether a bound on the optimum is known, which with a start spares a linear program the box
     */
    static Enclosure of(Problem form, Optional<double[]> start, boolean hasBound) {
        double[] x = start.orElseGet(() -> InteriorSolver.inside(form.bounds(), 0));
        double size = Math.max(1, Math.max(Vectors.normInf(x), Vectors.normInf(residual(form, x))));
        return new Enclosure(
                form, start, new Constants(size, PENALTY, hasBound && start.isPresent() && form.isLinear()));
    }

    /** The next to try after this one gave no optimum, if there is any. */
    Optional<Enclosure> after(Strain strain) {
        var next = new Constants(
                constants.size * (strain.reach ? GROWTH : 1), constants.penalty * (strain.penalty ? GROWTH : 1), false);
        return strain.any() || constants.isOpen ? Optional.of(new Enclosure(form, given, next)) : Optional.empty();
    }

    double[] start() {
        return start.clone();
    }

    /** Whether a bound of the enclosure is a side of the box, as opposed to a limit of the problem or of t. */
    boolean isWall(int variable, double side) {
        return variable < form.variables()
                && problem.bounds().side(variable, side) != form.bounds().side(variable, side);
    }

    /** Whether Mt, and what the walls' multipliers are worth, exceed an amount of the objective. */
    Strain strain(Point point, double amount) {
        int n = form.variables();
        double[] z = problem.reducedCosts(point);
        double pressure = 0;
        for (int j = 0; j < n; j++) {
            double wall = problem.bounds().side(j, z[j]);
            if (isWall(j, z[j]) && Math.abs(point.x()[j] - wall) < Math.abs(point.x()[j] - start[j])) {
                pressure += z[j] * (start[j] - wall);
            }
        }
        return new Strain(start.length > n && problem.cost(n) * point.x()[n] > amount, pressure > amount);
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Point restorePoint(Point point) {
        return new Point(restoreRay(point.x()), point.y());
    }

    @Override
    public double[] restoreFarkas(double[] y) {
        return y;
    }

    @Override
    public double[] restoreRay(double[] ray) {
        return Arrays.copyOf(ray, form.variables());
    }

    private Bounds box() {
        Bounds bounds = form.bounds();
        var lower = new double[start.length];
        double[] upper = Vectors.scaled(2, start);
        for (int j = 0; j < bounds.size(); j++) {
            double reach = constants.isOpen && !bounds.isFree(j) ? Double.POSITIVE_INFINITY : REACH * constants.size;
            lower[j] = Math.max(bounds.lower(j), start[j] - reach);
            upper[j] = Math.min(bounds.upper(j), start[j] + reach);
        }
        return Bounds.of(lower, upper);
    }

    private static double[] residual(Problem form, double[] x) {
        double[] r = form.rowBounds().lowers();
        form.matrix().addTimes(-1, x, r);
        return r;
    }
}
