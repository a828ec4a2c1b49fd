package org.centerpath.presolve;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Transformation;
import org.centerpath.core.Vectors;
import org.centerpath.presolve.internal.Equilibration;

/**
 * Brings a problem's numbers near 1. With diagonal row and column factors R and C, a typical size β of x and a typical
 * size γ of the costs, A becomes RAC, x becomes βCx̂, and the objective is divided by βγ. Every factor is a power of
 * two, so scaling adds no rounding error.
 */
public final class Scaling implements Transformation {
    /** A limit this large that 0 satisfies is taken to mean "no limit", and says nothing about the size of x. */
    private static final double NOMINAL = 1e12;

    // A smaller limit means the same if it is this large, and this many times the size that the other limits suggest.
    private static final double SUSPECT = 1e6;
    private static final double OUT_OF_PROPORTION = 1e3;

    private final double[] rowFactors;
    private final double[] primalUnits;
    private final double[] dualUnits;
    private final double objectiveUnit;
    private final Problem problem;

    public Scaling(Problem original) {
        var equilibration = Equilibration.forSolver(original.matrix(), curvatures(original.hessian()));
        rowFactors = equilibration.rows();
        double[] columnFactors = equilibration.columns();
        double[] costs = Vectors.product(original.costs(), columnFactors);
        SparseMatrix hessian = original.hessian().scaled(columnFactors, columnFactors);
        double beta = Equilibration.powerOfTwo(primalSize(original, rowFactors, columnFactors));
        double gamma = Equilibration.powerOfTwo(Math.max(typical(costs), beta * typical(diagonal(hessian))));
        primalUnits = Vectors.scaled(beta, columnFactors);
        dualUnits = Vectors.scaled(gamma, rowFactors);
        objectiveUnit = beta * gamma;
        problem = original.toDraft()
                .matrix(original.matrix().scaled(rowFactors, columnFactors))
                .costs(Vectors.scaled(1 / gamma, costs))
                .hessian(hessian.scaled(beta / gamma))
                .constant(original.constant() / objectiveUnit)
                .rowBounds(divided(original.rowBounds(), i -> beta / rowFactors[i]))
                .bounds(divided(original.bounds(), j -> primalUnits[j]))
                .build();
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Point restorePoint(Point point) {
        return new Point(Vectors.product(point.x(), primalUnits), Vectors.product(point.y(), dualUnits));
    }

    @Override
    public double[] restoreFarkas(double[] y) {
        return Vectors.product(y, rowFactors);
    }

    @Override
    public double[] restoreRay(double[] ray) {
        return Vectors.product(ray, primalUnits);
    }

    @Override
    public double restoreObjective(double value) {
        return value * objectiveUnit;
    }

    @Override
    public Optional<double[]> transformStart(double[] x) {
        var scaled = new double[x.length];
        Arrays.setAll(scaled, j -> x[j] / primalUnits[j]);
        return Optional.of(scaled);
    }

    /** The size of x that the rows suggest, or failing that the bounds. */
    private static double primalSize(Problem original, double[] rowFactors, double[] columnFactors) {
        double size = suggestedSize(original.rowBounds(), i -> rowFactors[i]);
        return size > 0 ? size : suggestedSize(original.bounds(), j -> 1 / columnFactors[j]);
    }

    /** The typical scaled limit, leaving out those that stand for "no limit". */
    private static double suggestedSize(Bounds bounds, IntToDoubleFunction factor) {
        var sizes = new double[bounds.size()];
        var ordinary = new double[bounds.size()];
        for (int i = 0; i < sizes.length; i++) {
            double limit = leastNonzeroLimit(bounds, i);
            boolean allowsZero = bounds.clamp(i, 0) == 0;
            sizes[i] = allowsZero && limit >= NOMINAL ? 0 : limit * factor.applyAsDouble(i);
            ordinary[i] = allowsZero && limit >= SUSPECT ? 0 : sizes[i];
        }
        double most = OUT_OF_PROPORTION * typical(ordinary);
        Arrays.setAll(sizes, i -> most > 0 && sizes[i] > most ? ordinary[i] : sizes[i]);
        return typical(sizes);
    }

    /** The magnitude of the nonzero limit that is nearer to 0, and 0 if both limits are 0. */
    private static double leastNonzeroLimit(Bounds bounds, int index) {
        double lower = Math.abs(bounds.lower(index));
        double upper = Math.abs(bounds.upper(index));
        return lower == 0 || upper == 0 ? Math.max(lower, upper) : Math.min(lower, upper);
    }

    private static double[] curvatures(SparseMatrix q) {
        double[] diagonal = diagonal(q);
        double typical = typical(diagonal);
        Arrays.setAll(diagonal, j -> diagonal[j] == 0 ? 0 : Math.sqrt(Math.abs(diagonal[j]) / typical));
        return diagonal;
    }

    private static double[] diagonal(SparseMatrix q) {
        var diagonal = new double[q.columns()];
        Arrays.setAll(diagonal, j -> q.get(j, j));
        return diagonal;
    }

    /** The geometric mean of the nonzero magnitudes, to within a factor of two; 0 if there are none. */
    private static double typical(double[] values) {
        long exponents = 0;
        int count = 0;
        for (double value : values) {
            if (value != 0) {
                exponents += Math.getExponent(value);
                count++;
            }
        }
        return count == 0 ? 0 : Math.pow(2, (double) exponents / count);
    }

    private static Bounds divided(Bounds bounds, IntToDoubleFunction unit) {
        double[] lower = bounds.lowers();
        double[] upper = bounds.uppers();
        for (int i = 0; i < lower.length; i++) {
            lower[i] /= unit.applyAsDouble(i);
            upper[i] /= unit.applyAsDouble(i);
        }
        return Bounds.of(lower, upper);
    }
}
