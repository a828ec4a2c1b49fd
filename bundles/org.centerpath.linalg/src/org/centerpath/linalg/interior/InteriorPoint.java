package org.centerpath.linalg.interior;

import java.util.Arrays;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;

/**
 * A point of {x : Ax = b, l ≤ x ≤ u} that is strictly inside its bounds. The m finite bounds are the inequalities
 * aⁱ(x) ≥ 0 of the inequality form, and the rows only say in which affine space they live. With the slacks sᵢ = aⁱ(x),
 *
 * <pre>
 *   g = Σ aⁱ/sᵢ  is the gradient of Σ ln sᵢ,   N = Σ aⁱaⁱᵀ/sᵢ²  is minus its Hessian, and diagonal.
 * </pre>
 *
 * The slacks are kept beside x, because they become smaller than the last digit of x.
 */
public final class InteriorPoint {
    /** A slack below this share of its variable would lose three digits as a difference, so x is set from the slack. */
    private static final double NEAR = 1e-3;

    private final Problem problem;
    private final double[] x;
    private final double[] below;
    private final double[] above;
    private final int inequalities;

    /** Starts at a copy of a point. Every row of the problem must be an equation. */
    public InteriorPoint(Problem problem, double[] start) {
        this.problem = problem;
        Bounds bounds = problem.bounds();
        x = start.clone();
        below = new double[x.length];
        above = new double[x.length];
        int count = 0;
        for (int j = 0; j < x.length; j++) {
            below[j] = x[j] - bounds.lower(j);
            above[j] = bounds.upper(j) - x[j];
            count += (bounds.hasLower(j) ? 1 : 0) + (bounds.hasUpper(j) ? 1 : 0);
        }
        inequalities = count;
    }

    /** The point nearest to 0 that is at least this deep inside each pair of bounds, or else midway between them. */
    public static double[] inside(Bounds bounds, double depth) {
        var x = new double[bounds.size()];
        for (int j = 0; j < x.length; j++) {
            double margin = Math.min(depth, (bounds.upper(j) - bounds.lower(j)) / 2);
            x[j] = Math.max(bounds.lower(j) + margin, Math.min(bounds.upper(j) - margin, 0));
        }
        return x;
    }

    public Problem problem() {
        return problem;
    }

    /** A copy of the point. */
    public double[] x() {
        return x.clone();
    }

    public double objective() {
        return problem.objective(x);
    }

    /** The number m of finite bounds. */
    public int inequalities() {
        return inequalities;
    }

    /** The distance, perhaps infinite, to a variable's lower bound if the side is positive, else to its upper bound. */
    public double slack(int variable, double side) {
        return side > 0 ? below[variable] : above[variable];
    }

    /** +1 if a variable is nearer to its lower bound, and −1 if to its upper bound. */
    public int nearSide(int variable) {
        return below[variable] <= above[variable] ? 1 : -1;
    }

    /** Σ ln sᵢ. */
    public double logSlacks() {
        double sum = 0;
        for (int j = 0; j < x.length; j++) {
            sum += (Double.isFinite(below[j]) ? Math.log(below[j]) : 0)
                    + (Double.isFinite(above[j]) ? Math.log(above[j]) : 0);
        }
        return sum;
    }

    /** The gradient g of Σ ln sᵢ, which points away from the near bounds. */
    public double[] repulsion() {
        var g = new double[x.length];
        Arrays.setAll(g, j -> 1 / below[j] - 1 / above[j]);
        return g;
    }

    /** The diagonal of N. */
    public double[] weights() {
        var weights = new double[x.length];
        Arrays.setAll(weights, j -> 1 / (below[j] * below[j]) + 1 / (above[j] * above[j]));
        return weights;
    }

    /** Δsᵢ/sᵢ along a step, for each inequality. Its norm is √(ΔxᵀNΔx), the length in the inscribed ellipsoid. */
    public double[] relativeChanges(double[] step) {
        var changes = new double[inequalities];
        int i = 0;
        for (int j = 0; j < x.length; j++) {
            if (Double.isFinite(below[j])) {
                changes[i++] = step[j] / below[j];
            }
            if (Double.isFinite(above[j])) {
                changes[i++] = -step[j] / above[j];
            }
        }
        return changes;
    }

    /** b − Ax. */
    public double[] residual() {
        double[] residual = problem.rowBounds().lowers();
        problem.matrix().addTimes(-1, x, residual);
        return residual;
    }

    /** x ← x + t·step, which must stay interior. */
    public void move(double t, double[] step) {
        Bounds bounds = problem.bounds();
        for (int j = 0; j < x.length; j++) {
            x[j] += t * step[j];
            below[j] += t * step[j];
            above[j] -= t * step[j];
            int side = nearSide(j);
            if (slack(j, side) < NEAR * Math.abs(x[j])) {
                x[j] = bounds.side(j, side) + side * slack(j, side);
            } else {
                below[j] = x[j] - bounds.lower(j);
                above[j] = bounds.upper(j) - x[j];
            }
        }
    }
}
