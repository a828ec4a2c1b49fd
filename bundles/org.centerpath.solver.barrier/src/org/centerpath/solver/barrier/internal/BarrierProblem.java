package org.centerpath.solver.barrier.internal;

import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.parallel.Partition;

/**
 * The problem as the method sees it. Each finite bound is one barrier term k, on variable j(k), with a slack wₖ:
 *
 * <pre>
 *   min cᵀx + ½xᵀQx   subject to  Ax = b,   sₖ(xⱼ − βₖ) = wₖ ≥ 0      s = 1 for a lower bound β, −1 for an upper
 * </pre>
 *
 * The dual constraint is c + Qx − Aᵀy − Σ sₖzₖeⱼ = 0 with z ≥ 0.
 */
final class BarrierProblem {
    final Problem problem;
    final SparseMatrix a;
    final SparseMatrix q;
    final double[] b;
    final double[] c;
    final int n;
    final int m;
    final int terms;
    final int[] variable;
    final double[] sign;
    final double[] bound;

    /** The first term of each variable, and last the number of terms. */
    final int[] firstTerm;

    // The variables, rows and terms, divided among the threads.
    final Partition byVariable;
    final Partition byRow;
    final Partition byTerm;

    /** The variables and then the rows, as in the KKT system. */
    final Partition byUnknown;

    /** Takes a problem in {@link EqualityForm}. */
    BarrierProblem(Problem problem, Workers workers) {
        this.problem = problem;
        a = problem.matrix();
        q = problem.hessian();
        b = problem.rowBounds().lowers();
        c = problem.costs();
        n = problem.variables();
        m = problem.constraints();
        Bounds bounds = problem.bounds();
        int count = 0;
        for (int j = 0; j < n; j++) {
            count += (bounds.hasLower(j) ? 1 : 0) + (bounds.hasUpper(j) ? 1 : 0);
        }
        terms = count;
        variable = new int[terms];
        sign = new double[terms];
        bound = new double[terms];
        firstTerm = new int[n + 1];
        int k = 0;
        for (int j = 0; j < n; j++) {
            if (bounds.hasLower(j)) {
                setTerm(k++, j, 1, bounds.lower(j));
            }
            if (bounds.hasUpper(j)) {
                setTerm(k++, j, -1, bounds.upper(j));
            }
            firstTerm[j + 1] = k;
        }
        byVariable = Partition.of(n, workers);
        byRow = Partition.of(m, workers);
        byTerm = Partition.of(terms, workers);
        byUnknown = Partition.of(n + m, workers);
    }

    /** sₖ(xⱼ − βₖ), which is negative if x breaks the bound. */
    double distance(int k, double[] x) {
        return sign[k] * (x[variable[k]] - bound[k]);
    }

    private void setTerm(int k, int j, double s, double beta) {
        variable[k] = j;
        sign[k] = s;
        bound[k] = beta;
    }
}
