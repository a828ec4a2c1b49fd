package org.centerpath.simplex;

import java.util.Arrays;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Solution;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.core.precision.PreciseVector;
import org.centerpath.presolve.Minimization;
import org.centerpath.presolve.Scaling;

/**
 * A problem scaled and minimised, with a logical variable for each row's activity:
 *
 * <pre>
 *   min cᵀx   subject to   Mx = 0,  l ≤ x ≤ u,   where M = [A  −I]
 * </pre>
 *
 * Variable n + i is the logical of row i, and its reduced cost is that row's dual value. Rows and variables can therefore
 * be treated alike. Every unit is a power of two, so converting is exact.
 */
public final class LogicalForm {
    private final Problem scaled;
    private final SparseMatrix matrix;
    private final double[] units;
    private final double objectiveUnit;

    public LogicalForm(Problem problem) {
        var scaling = new Scaling(new Minimization(problem).problem());
        scaled = scaling.problem();
        int n = problem.variables();
        int m = problem.constraints();
        Point ones = scaling.restorePoint(new Point(Vectors.filled(n, 1), Vectors.filled(m, 1)));
        units = Arrays.copyOf(ones.x(), n + m);
        var entries = new Triplets(problem.matrix().nonzeros() + m).add(0, 0, scaled.matrix());
        for (int i = 0; i < m; i++) {
            entries.add(i, n + i, -1);
            units[n + i] = scaling.restoreObjective(1) / ones.y()[i];
        }
        matrix = entries.toMatrix(m, n + m);
        objectiveUnit = problem.sense().sign() * scaling.restoreObjective(1);
    }

    /** The scaled minimisation, without the logicals. */
    public Problem scaled() {
        return scaled;
    }

    /** M. */
    public SparseMatrix matrix() {
        return matrix;
    }

    /** n, the number of the user's variables. */
    public int structurals() {
        return scaled.variables();
    }

    /** n + m. */
    public int size() {
        return units.length;
    }

    public double cost(int k) {
        return k < structurals() ? scaled.cost(k) : 0;
    }

    public double lower(int k) {
        return k < structurals() ? scaled.bounds().lower(k) : scaled.rowBounds().lower(k - structurals());
    }

    public double upper(int k) {
        return k < structurals() ? scaled.bounds().upper(k) : scaled.rowBounds().upper(k - structurals());
    }

    boolean isFree(int k) {
        return Double.isInfinite(lower(k)) && Double.isInfinite(upper(k));
    }

    double clamp(int k, double value) {
        return Math.max(lower(k), Math.min(upper(k), value));
    }

    /** The bound that is nearer to a value, or the lower one if they are equally far. */
    double nearerBound(int k, double value) {
        return value - lower(k) <= upper(k) - value ? lower(k) : upper(k);
    }

    /** The user's value of a variable that is 1 here. */
    public double unit(int k) {
        return units[k];
    }

    /** The user's value of a cost or reduced cost that is 1 here. It is negative when the user maximises. */
    public double costUnit(int k) {
        return objectiveUnit / units[k];
    }

    /** The values of all variables at the user's solution. */
    public double[] values(Solution solution) {
        var x = new double[size()];
        int n = structurals();
        Arrays.setAll(x, k -> (k < n ? solution.value(k) : solution.activity(k - n)) / unit(k));
        return x;
    }

    /** Their reduced costs. */
    public double[] reducedCosts(Solution solution) {
        var d = new double[size()];
        int n = structurals();
        Arrays.setAll(d, k -> (k < n ? solution.reducedCost(k) : solution.dual(k - n)) / costUnit(k));
        return d;
    }

    /** The values of the user's variables, from those of at least the structurals. */
    double[] restoreValues(double[] x) {
        var values = new double[structurals()];
        Arrays.setAll(values, j -> x[j] * unit(j));
        return values;
    }

    /** The user's point in twice the precision, from the values and a multiplier for each row. */
    PrecisePoint restore(PreciseVector x, PreciseVector y) {
        return new PrecisePoint(restore(x.rounded(), y.rounded()), restore(x.remainder(), y.remainder()));
    }

    private Point restore(double[] x, double[] y) {
        var duals = new double[y.length];
        Arrays.setAll(duals, i -> y[i] * costUnit(structurals() + i));
        return new Point(restoreValues(x), duals);
    }

    /**
     * Makes an interior point complementary. If |dₖ| is at least the distance from xₖ to the bound that dₖ presses on,
     * xₖ moves to that bound. Otherwise dₖ becomes 0.
     */
    public void makeComplementary(double[] x, double[] d) {
        for (int k = 0; k < size(); k++) {
            double bound = d[k] > 0 ? lower(k) : upper(k);
            x[k] = clamp(k, x[k]);
            if (Math.abs(x[k] - bound) <= Math.abs(d[k])) {
                x[k] = bound;
            } else {
                d[k] = 0;
            }
        }
    }
}
