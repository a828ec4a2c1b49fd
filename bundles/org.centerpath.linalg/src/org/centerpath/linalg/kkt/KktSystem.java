package org.centerpath.linalg.kkt;

import java.util.Arrays;
import java.util.List;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Heap;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.Ordering;
import org.centerpath.linalg.PivotRule;
import org.centerpath.linalg.SparseLdl;
import org.centerpath.linalg.Workers;

/**
 * Solves, for a fixed A and Q and a diagonal D ≥ 0 that changes from one factorisation to the next,
 *
 * <pre>
 *   ⎡ −(Q + D)  Aᵀ ⎤ ⎡ x ⎤   ⎡ f ⎤
 *   ⎣     A     0  ⎦ ⎣ y ⎦ = ⎣ g ⎦
 * </pre>
 *
 * The matrix that is factorised is regularised to be quasi-definite (Vanderbei, 1995), so any pivot order will do and
 * A may have dependent rows. {@link #refine} then takes the regularisation out of the answer. Vectors hold both
 * blocks, x before y. Nothing is allocated after construction, but for the work space of the first refinement.
 */
public final class KktSystem {
    /** The least diagonal of an eliminated column, which only guards against division by zero. */
    private static final double LEAST_DIAGONAL = 1e-20;

    /** ρ and δ, added where the pivot order mixes the two blocks. They suit a scaled problem. */
    private static final double KEPT_REGULARISATION = 1e-10;

    private static final double ROW_REGULARISATION = 1e-10;
    private static final double NE_REL = 0;
    private static final double NE_ABS = 0;

    private static final PivotRule PIVOTS = new PivotRule(1e-15, 1e-8);

    private final SparseMatrix a;
    private final SparseMatrix q;
    private final Workers workers;
    private final Checkpoint checkpoint;
    private final ReducedMatrix matrix;
    private final SparseLdl ldl;
    private final Gmres gmres;
    private final double factorToSolve;
    private final double[] hessianDiagonal;
    private final double[] diagonal;
    private final double[] theta;
    private final double[] values;
    private final double[] reduced;
    private final double[] rowWork;
    private final double[][] sums;
    private final Workers.Task fill;

    /**
     * Analyses the pattern and takes the memory.
     *
     * @param orderings those to choose from, the quickest first
     * @throws StopException if the factor will not fit in the heap
     */
    public KktSystem(SparseMatrix a, SparseMatrix q, List<Ordering> orderings, Workers workers, Checkpoint checkpoint) {
        this.a = a;
        this.q = q;
        this.workers = workers;
        this.checkpoint = checkpoint;
        Plan plan = Plan.choose(a, q, orderings, checkpoint);
        matrix = plan.matrix();
        Heap.require("The factorisation", plan.symbolic().bytes() + (long) Double.BYTES * matrix.nonzeros());
        var negative = new boolean[matrix.size()];
        Arrays.fill(negative, 0, matrix.kept().length, true);
        ldl = new SparseLdl(plan.symbolic(), negative, workers);
        factorToSolve =
                plan.cost() / (60.0 * (plan.symbolic().nonzeros() + a.nonzeros()) + 600.0 * (a.columns() + a.rows()));
        hessianDiagonal = new double[a.columns()];
        Arrays.setAll(hessianDiagonal, j -> q.get(j, j));
        diagonal = new double[a.columns()];
        theta = new double[a.columns()];
        values = matrix.newValues();
        reduced = new double[matrix.size()];
        rowWork = new double[a.rows()];
        sums = new double[matrix.blocks() > 1 ? workers.threads() : 1][a.rows()];
        gmres = new Gmres(a.columns(), a.rows(), this::multiply, this::solve);
        fill = (block, worker) -> {
            checkpoint.check();
            matrix.fill(block, theta, values, sums[worker]);
        };
    }

    /** About how many times longer a factorisation takes than a solve. */
    public double factorToSolveRatio() {
        return factorToSolve;
    }

    /** Factorises for a new D. */
    public void factorize(double[] d) {
        Vectors.copy(d, diagonal);
        for (int j = 0; j < d.length; j++) {
            theta[j] = 1 / (d[j] + hessianDiagonal[j] + LEAST_DIAGONAL);
        }
        int[] kept = matrix.kept();
        for (int c = 0; c < kept.length; c++) {
            theta[kept[c]] = 0;
            values[matrix.diagonal(c)] = -(d[kept[c]] + hessianDiagonal[kept[c]] + KEPT_REGULARISATION);
        }
        workers.forEach(matrix.blocks(), fill);
        for (int i = kept.length; i < matrix.size(); i++) {
            values[matrix.diagonal(i)] +=
                    kept.length > 0 ? ROW_REGULARISATION : NE_ABS + NE_REL * values[matrix.diagonal(i)];
        }
        ldl.factorize(values, PIVOTS, checkpoint);
    }

    /** Solves the regularised system. The two arrays must differ. */
    public void solve(double[] rhs, double[] solution) {
        checkpoint.check();
        int n = a.columns();
        int[] kept = matrix.kept();
        // g + AₑΘfₑ, with Θ = 0 on the kept columns
        System.arraycopy(rhs, n, rowWork, 0, rowWork.length);
        for (int j = 0; j < n; j++) {
            solution[j] = theta[j] * rhs[j];
        }
        a.addTimes(1, solution, rowWork);
        for (int c = 0; c < kept.length; c++) {
            reduced[c] = rhs[kept[c]];
        }
        System.arraycopy(rowWork, 0, reduced, kept.length, rowWork.length);
        ldl.solve(reduced);
        System.arraycopy(reduced, kept.length, rowWork, 0, rowWork.length);
        // xₑ = Θ(Aₑᵀy − fₑ)
        for (int j = 0; j < n; j++) {
            solution[j] = theta[j] * (a.dot(j, rowWork) - rhs[j]);
        }
        for (int c = 0; c < kept.length; c++) {
            solution[kept[c]] = reduced[c];
        }
        System.arraycopy(rowWork, 0, solution, n, rowWork.length);
    }

    /**
     * Improves a solution until its residual in each block has a 2-norm within that block's tolerance, or stops
     * falling.
     *
     * @return the number of further solves that this took
     */
    public int refine(double[] rhs, double[] solution, double fTolerance, double gTolerance) {
        return gmres.improve(rhs, solution, fTolerance, gTolerance);
    }

    /** The residual that the last refinement left, as a multiple of its tolerances. */
    public double error() {
        return gmres.error();
    }

    /** The unregularised matrix times a vector. */
    private void multiply(double[] vector, double[] product) {
        int n = a.columns();
        System.arraycopy(vector, n, rowWork, 0, rowWork.length);
        for (int j = 0; j < n; j++) {
            product[j] = a.dot(j, rowWork) - diagonal[j] * vector[j];
        }
        if (q.nonzeros() > 0) {
            q.addTransposeTimes(-1, vector, product);
        }
        Arrays.fill(rowWork, 0);
        a.addTimes(1, vector, rowWork);
        System.arraycopy(rowWork, 0, product, n, rowWork.length);
    }
}
