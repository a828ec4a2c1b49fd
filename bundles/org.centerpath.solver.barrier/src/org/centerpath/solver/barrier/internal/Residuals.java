package org.centerpath.solver.barrier.internal;

import org.centerpath.core.Progress;
import org.centerpath.core.Vectors;
import org.centerpath.core.precision.PreciseVector;
import org.centerpath.core.precision.Sums;

/** How far an iterate is from the optimality conditions of {@link BarrierProblem}. */
final class Residuals {
    /** b − Ax. */
    final double[] rows;

    /** s(x − β) − w. */
    final double[] bounds;

    /** c + Qx − Aᵀy − Σ sz. */
    final double[] columns;

    double primalNorm;
    double dualNorm;
    double primalObjective;
    double dualObjective;
    double mu;

    /** wᵀz over 1 + |objective|. */
    double gap;

    private final BarrierProblem data;
    private final double rowScale;
    private final double columnScale;

    Residuals(BarrierProblem data) {
        this.data = data;
        rows = new double[data.m];
        bounds = new double[data.terms];
        columns = new double[data.n];
        rowScale = 1 + Vectors.normInf(data.b);
        columnScale = 1 + Vectors.normInf(data.c);
    }

    void update(Iterate at) {
        double curvature = 0;
        Vectors.copy(data.b, rows);
        data.a.addTimes(-1, at.x, rows);
        Vectors.copy(data.c, columns);
        if (data.q.nonzeros() > 0) {
            // In a least-squares problem Qx all but cancels c, and the objective lies in the digits that are left.
            Sums gradient = new Sums(data.c).addTimes(1, data.q, PreciseVector.of(at.x));
            for (int j = 0; j < data.n; j++) {
                columns[j] = gradient.value(j);
                curvature += 0.5 * gradient.minus(j, data.c[j]) * at.x[j];
            }
        }
        data.a.addTransposeTimes(-1, at.y, columns);
        double boundValue = 0;
        double boundError = 0;
        for (int k = 0; k < data.terms; k++) {
            bounds[k] = data.distance(k, at.x) - at.w[k];
            columns[data.variable[k]] -= data.sign[k] * at.z[k];
            boundValue += data.sign[k] * data.bound[k] * at.z[k];
            double error = Math.abs(bounds[k]) - 4 * Math.ulp(at.w[k]);
            boundError = error > boundError ? error : boundError;
        }
        primalNorm = Math.max(Vectors.normInf(rows), boundError);
        dualNorm = Vectors.normInf(columns);
        primalObjective = data.problem.constant() + Vectors.dot(data.c, at.x) + curvature;
        dualObjective = data.problem.constant() + Vectors.dot(data.b, at.y) + boundValue - curvature;
        mu = at.mu();
        gap = mu * data.terms / (1 + objectiveSize());
    }

    /** The size against which a gap is small: that of the objective, unless its constant makes it larger. */
    double objectiveSize() {
        return Math.min(Math.abs(primalObjective), Math.abs(primalObjective - data.problem.constant()));
    }

    double primal() {
        return primalNorm / rowScale;
    }

    double dual() {
        return dualNorm / columnScale;
    }

    /** The largest of the three relative measures, in the scaled problem. */
    double worst() {
        return Math.max(Math.max(primal(), dual()), gap);
    }

    Progress progress(Step step) {
        return Progress.of(primalObjective, dualObjective)
                .withResiduals(primal(), dual())
                .withMu(mu)
                .withSteps(step.primal(), step.dual());
    }
}
