package org.centerpath.linalg.interior;

import java.util.OptionalDouble;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;

/**
 * The rising lower bound on the optimum of a convex problem: the bound of the best dual point so far, or the user's
 * while that is higher. The class works with the gap to the objective, which is a sum of positive terms and so has no
 * cancellation.
 */
public final class LowerBound {
    /** A carried reduced cost may differ from a computed one by a few units in the last place of its terms. */
    private static final double ROUNDING = 2e-15;

    /** The user's bound is dropped once the objective comes this near, relatively, or passes it. */
    private static final double REACHED = 1e-11;

    private final InteriorPoint point;
    private double given;
    private DualPoint best;

    /** Starts from y = 0, which gives a finite bound if every variable is bounded. */
    public LowerBound(InteriorPoint point, OptionalDouble given) {
        this.point = point;
        this.given = given.orElse(Double.NEGATIVE_INFINITY);
        best = DualPoint.of(
                point.problem(), point.x(), new double[point.problem().constraints()]);
    }

    /** The objective at a point less the bound of a dual point (x̃, y, z): Σ|zⱼ|·slack + ½(x − x̃)ᵀQ(x − x̃). */
    public static double gap(InteriorPoint point, DualPoint dual) {
        double gap = 0;
        for (int j = 0; j < dual.z().length; j++) {
            double z = dual.z()[j];
            gap += z == 0 ? 0 : Math.abs(z) * point.slack(j, z);
        }
        if (point.problem().isLinear()) {
            return gap;
        }
        double[] apart = point.x();
        Vectors.add(-1, dual.x(), apart);
        return gap + Math.max(0, Vectors.dot(apart, point.problem().hessian().times(apart)) / 2);
    }

    /** The objective less the bound that the method works with. */
    public double gap() {
        double objective = point.objective();
        if (objective - given <= REACHED * (1 + Math.abs(objective))) {
            given = Double.NEGATIVE_INFINITY;
        }
        return Math.min(provedGap(), objective - given);
    }

    /** The objective less the bound of the best dual point. */
    public double provedGap() {
        return gap(point, best);
    }

    /** The bound that the method works with. */
    public double value() {
        return gap() < provedGap() ? given : provedValue();
    }

    /** The dual objective of the best dual point. It allows for the rounding errors by which x misses the rows. */
    public double provedValue() {
        return point.objective() - provedGap() + Vectors.dot(best.y(), point.residual());
    }

    public DualPoint best() {
        return best;
    }

    /** The best multipliers y, with the reduced costs ∇f − Aᵀy at the current point. */
    public DualPoint here() {
        return movedHere(point, best);
    }

    /** Keeps a dual point if its bound is the highest so far, and says whether the bound rose. */
    public boolean raise(DualPoint candidate) {
        DualPoint checked = checked(point.problem(), candidate);
        if (gap(point, checked) < provedGap()) {
            best = checked;
            return true;
        }
        return false;
    }

    /** The same multipliers at the current point. */
    public static DualPoint movedHere(InteriorPoint point, DualPoint dual) {
        double[] apart = point.x();
        Vectors.add(-1, dual.x(), apart);
        double[] z = dual.z().clone();
        point.problem().hessian().addTimes(1, apart, z);
        return checked(point.problem(), new DualPoint(point.x(), dual.y(), z));
    }

    /**
     * Reduced costs that are carried from step to step resolve far smaller values than c + Qx − Aᵀy does. Each is kept
     * only while it agrees with that formula to within rounding, so that a wrong one cannot give a false bound.
     */
    private static DualPoint checked(Problem problem, DualPoint dual) {
        double[] z = problem.reducedCosts(new Point(dual.x(), dual.y()));
        for (int j = 0; j < z.length; j++) {
            double terms = Math.abs(problem.cost(j))
                    + magnitude(problem.matrix(), j, dual.y())
                    + magnitude(problem.hessian(), j, dual.x());
            if (Math.abs(z[j] - dual.z()[j]) <= ROUNDING * terms) {
                z[j] = dual.z()[j];
            }
        }
        return new DualPoint(dual.x(), dual.y(), z);
    }

    private static double magnitude(SparseMatrix a, int column, double[] v) {
        double sum = 0;
        for (int k = a.begin(column); k < a.end(column); k++) {
            sum += Math.abs(a.value(k) * v[a.row(k)]);
        }
        return sum;
    }
}
