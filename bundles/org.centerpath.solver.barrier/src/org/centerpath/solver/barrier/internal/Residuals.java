package org.centerpath.solver.barrier.internal;

import org.centerpath.core.Progress;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.core.precision.PreciseVector;
import org.centerpath.core.precision.Sums;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.parallel.Partition;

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
    private final SparseMatrix transposed;
    private final Partition byRow;
    private final Partition byColumn;
    private final double rowScale;
    private final double columnScale;

    /** What some terms add to the dual objective, and their largest residual beyond rounding. */
    private record BoundSums(double value, double error) {
        BoundSums plus(BoundSums other) {
            return new BoundSums(value + other.value, Math.max(error, other.error));
        }
    }

    Residuals(BarrierProblem data, SparseMatrix transposed, Workers workers) {
        this.data = data;
        this.transposed = transposed;
        byRow = Partition.ofColumns(transposed, workers);
        byColumn = Partition.ofColumns(data.a, workers);
        rows = new double[data.m];
        bounds = new double[data.terms];
        columns = new double[data.n];
        rowScale = 1 + Vectors.normInf(data.b);
        columnScale = 1 + Vectors.normInf(data.c);
    }

    void update(Iterate at) {
        double curvature = 0;
        byRow.forEach((from, to) -> {
            for (int i = from; i < to; i++) {
                rows[i] = data.b[i] - transposed.dot(i, at.x);
            }
        });
        Vectors.copy(data.c, columns);
        if (data.q.nonzeros() > 0) {
            // In a least-squares problem Qx all but cancels c, and the objective lies in the digits that are left.
            Sums gradient = new Sums(data.c).addTimes(1, data.q, PreciseVector.of(at.x));
            for (int j = 0; j < data.n; j++) {
                columns[j] = gradient.value(j);
                curvature += 0.5 * gradient.minus(j, data.c[j]) * at.x[j];
            }
        }
        BoundSums sums = byColumn.reduce((from, to) -> subtractDuals(at, from, to), (a, b) -> a.plus(b));
        primalNorm = Math.max(Vectors.normInf(rows), sums.error);
        dualNorm = Vectors.normInf(columns);
        primalObjective = data.problem.constant() + data.byVariable.dot(data.c, at.x) + curvature;
        dualObjective = data.problem.constant() + data.byRow.dot(data.b, at.y) + sums.value - curvature;
        mu = at.mu();
        gap = mu * data.terms / (1 + objectiveSize());
    }

    /** Takes Aᵀy + Σ sz from the gradient of some variables, and finds the residuals of their bounds. */
    private BoundSums subtractDuals(Iterate at, int from, int to) {
        for (int j = from; j < to; j++) {
            columns[j] -= data.a.dot(j, at.y);
        }
        double value = 0;
        double largest = 0;
        for (int k = data.firstTerm[from], end = data.firstTerm[to]; k < end; k++) {
            bounds[k] = data.distance(k, at.x) - at.w[k];
            columns[data.variable[k]] -= data.sign[k] * at.z[k];
            value += data.sign[k] * data.bound[k] * at.z[k];
            if (Math.abs(bounds[k]) > largest) {
                largest = Math.max(largest, Math.abs(bounds[k]) - 4 * Math.ulp(at.w[k]));
            }
        }
        return new BoundSums(value, largest);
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
