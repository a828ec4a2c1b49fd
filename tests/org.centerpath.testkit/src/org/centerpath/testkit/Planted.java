package org.centerpath.testkit;

import java.util.Arrays;
import java.util.Random;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;

/**
 * A seeded random problem, built backwards from its answer. It mixes every kind of row and bound, and is degenerate
 * now and then. Its data are small whole numbers, so the answer is exact.
 *
 * @param objective NaN unless the status is optimal
 */
public record Planted(Problem problem, Status status, double objective) {
    /** The size and kind of a problem. */
    public record Shape(int rows, int columns, boolean quadratic) {
        public static Shape linear(int rows, int columns) {
            return new Shape(rows, columns, false);
        }

        /** With a singular, non-diagonal Q. */
        public static Shape quadratic(int rows, int columns) {
            return new Shape(rows, columns, true);
        }
    }

    /** Picks x, y and z that are complementary, and then the cost c = Aᵀy + z − Qx. */
    public static Planted optimum(long seed, Shape shape) {
        var draw = new Draw(seed, shape);
        double[] x = draw.vector(shape.columns());
        SparseMatrix a = draw.matrix(shape.rows()).toMatrix(shape.rows(), shape.columns());
        SparseMatrix q = draw.hessian(new double[shape.columns()]);
        double[] y = draw.vector(shape.rows());
        double[] c = draw.vector(shape.columns());
        Bounds bounds = draw.around(x, c);
        a.addTransposeTimes(1, y, c);
        q.addTimes(-1, x, c);
        Problem problem = Problem.draft(a)
                .costs(c)
                .hessian(q)
                .constant(seed % 7)
                .bounds(bounds)
                .rowBounds(draw.around(a.times(x), y))
                .build();
        return new Planted(problem, Status.OPTIMAL, problem.objective(x));
    }

    /** Adds a row that is minus a combination of the others, and asks more of it than they and the bounds leave. */
    public static Planted infeasible(long seed, Shape shape) {
        var draw = new Draw(seed, shape);
        int m = shape.rows();
        double[] x = draw.vector(shape.columns());
        double[] y = draw.vector(m + 1);
        double[] z = draw.vector(shape.columns());
        Triplets entries = draw.matrix(m);
        double[] last = Vectors.scaled(-1, z);
        entries.toMatrix(m, shape.columns()).addTransposeTimes(-1, y, last);
        for (int j = 0; j < last.length; j++) {
            entries.add(m, j, last[j]);
        }
        y[m] = 1;
        SparseMatrix a = entries.toMatrix(m + 1, shape.columns());
        double[] levels = a.times(x);
        levels[m] += 1;
        Problem problem = Problem.draft(a)
                .costs(draw.vector(shape.columns()))
                .hessian(draw.hessian(new double[shape.columns()]))
                .bounds(draw.around(x, z))
                .rowBounds(draw.around(levels, y))
                .build();
        return new Planted(problem, Status.INFEASIBLE, Double.NaN);
    }

    /** Picks a point and a ray, removes the bounds in the ray's way, and tilts the cost down along it. */
    public static Planted unbounded(long seed, Shape shape) {
        var draw = new Draw(seed, shape);
        double[] x = draw.vector(shape.columns());
        double[] ray = draw.vector(shape.columns());
        ray[0] = 1;
        SparseMatrix a = draw.matrix(shape.rows()).toMatrix(shape.rows(), shape.columns());
        double[] c = draw.vector(shape.columns());
        c[0] -= Vectors.dot(c, ray) + 1;
        Problem problem = Problem.draft(a)
                .costs(c)
                .hessian(draw.hessian(ray))
                .bounds(opened(draw.around(x, draw.vector(shape.columns())), ray))
                .rowBounds(opened(draw.around(a.times(x), draw.vector(shape.rows())), a.times(ray)))
                .build();
        return new Planted(problem, Status.UNBOUNDED, Double.NaN);
    }

    /** The same problem with its objective negated and maximised. */
    public Planted maximized() {
        Problem negated = problem.toDraft()
                .sense(Sense.MAXIMIZE)
                .costs(Vectors.scaled(-1, problem.costs()))
                .hessian(problem.hessian().scaled(-1))
                .constant(-problem.constant())
                .build();
        return new Planted(negated, status, -objective);
    }

    /** The same problem in other units: each row and column times a power of two from 2⁻ᵇⁱᵗˢ to 2ᵇⁱᵗˢ. */
    public Planted rescaled(long seed, int bits) {
        var random = new Random(seed);
        double[] rows = random.ints(problem.constraints(), -bits, bits + 1)
                .mapToDouble(e -> Math.scalb(1.0, e))
                .toArray();
        double[] columns = random.ints(problem.variables(), -bits, bits + 1)
                .mapToDouble(e -> Math.scalb(1.0, e))
                .toArray();
        Problem scaled = problem.toDraft()
                .matrix(problem.matrix().scaled(rows, columns))
                .costs(Vectors.product(problem.costs(), columns))
                .hessian(problem.hessian().scaled(columns, columns))
                .rowBounds(times(problem.rowBounds(), rows))
                .bounds(times(
                        problem.bounds(),
                        Arrays.stream(columns).map(factor -> 1 / factor).toArray()))
                .build();
        return new Planted(scaled, status, objective);
    }

    private static Bounds times(Bounds bounds, double[] factors) {
        return Bounds.of(Vectors.product(bounds.lowers(), factors), Vectors.product(bounds.uppers(), factors));
    }

    private static Bounds opened(Bounds bounds, double[] direction) {
        double[] lower = bounds.lowers();
        double[] upper = bounds.uppers();
        Arrays.setAll(lower, i -> direction[i] < 0 ? Double.NEGATIVE_INFINITY : lower[i]);
        Arrays.setAll(upper, i -> direction[i] > 0 ? Double.POSITIVE_INFINITY : upper[i]);
        return Bounds.of(lower, upper);
    }
}
