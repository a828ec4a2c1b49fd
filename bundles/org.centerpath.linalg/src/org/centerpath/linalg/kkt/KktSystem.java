package org.centerpath.linalg.kkt;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Heap;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.Ordering;
import org.centerpath.linalg.SparseLdl;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.parallel.Partition;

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
 * blocks, x before y. No vector is allocated after construction, but for the work space of the first refinement and
 * by {@link #raisePrecision}.
 */
public final class KktSystem {
    /** In twice the precision, the regularisation of every column, and of the rows if any column is kept. */
    private static final double PRECISE_REGULARISATION = 1e-22;

    /** Rounding its entries can leave a singular Q indefinite by this share of its diagonal, in any precision. */
    private static final double HESSIAN_ROUNDING = 1e-13;

    /** The most operations of a factorisation in twice the precision, which then takes a few seconds. */
    private static final double MOST_PRECISE_FLOPS = 2e9;

    // What a solve costs, in the units of EliminationPlan.cost, for each entry of L and A and for each row and column
    // of A.
    private static final double SOLVE_PER_ENTRY = 60;
    private static final double SOLVE_PER_LINE = 600;

    private final SparseMatrix a;
    private final SparseMatrix transposed;
    private final SparseMatrix q;
    private final Partition byColumn;
    private final Partition byRow;
    private final Workers workers;
    private final Checkpoint checkpoint;
    private final EliminationPlan plan;
    private final ReducedMatrix matrix;
    private final SparseLdl ldl;
    private final BlockElimination elimination;
    private final Refinement refinement;
    private final double factorToSolve;
    private final double[] hessianDiagonal;
    private final double[] diagonal;
    private final double[] theta;
    private final double[] values;

    private final double[] rowWork;
    private final double[][] sums;
    private final Workers.Task fill;
    private final double rowRegularisation;
    private final Regularisation regularisation = new Regularisation();
    private boolean brokeDown;
    private Optional<PreciseFactor> precise = Optional.empty();

    /**
     * Analyses the pattern and takes the memory.
     *
     * @param orderings those to choose from, the quickest first
     * @throws StopException if the factor will not fit in the heap
     */
    public KktSystem(SparseMatrix a, SparseMatrix q, List<Ordering> orderings, Workers workers, Checkpoint checkpoint) {
        this(a, q, 1, orderings, workers, checkpoint);
    }

    /**
     * Analyses the pattern, with another amount of regularisation on the rows. A row that is pivoted before its columns
     * needs a fixed amount on its diagonal. Less keeps Ax = g more closely, but a pivot is likelier to break down.
     *
     * @param rowRegularisation that amount, as a multiple of the default
     * @throws IllegalArgumentException if the multiple is not positive and finite
     */
    public KktSystem(
            SparseMatrix a,
            SparseMatrix q,
            double rowRegularisation,
            List<Ordering> orderings,
            Workers workers,
            Checkpoint checkpoint) {
        if (!(rowRegularisation > 0 && Double.isFinite(rowRegularisation))) {
            throw new IllegalArgumentException("The rows' regularisation must be positive, not " + rowRegularisation);
        }
        this.rowRegularisation = rowRegularisation;
        this.a = a;
        this.q = q;
        this.workers = workers;
        this.checkpoint = checkpoint;
        plan = EliminationPlan.choose(a, q, orderings, workers, checkpoint);
        matrix = plan.matrix();
        long transposeBytes = (long) (Double.BYTES + Integer.BYTES) * a.nonzeros();
        Heap.require(
                "The factorisation",
                plan.symbolic().bytes() + (long) Double.BYTES * matrix.nonzeros() + transposeBytes);
        var negative = new boolean[matrix.size()];
        Arrays.fill(negative, 0, matrix.kept().length, true);
        ldl = new SparseLdl(plan.symbolic(), negative, workers, checkpoint);
        factorToSolve = plan.cost()
                / (SOLVE_PER_ENTRY * (plan.symbolic().nonzeros() + a.nonzeros())
                        + SOLVE_PER_LINE * (a.columns() + a.rows()));
        hessianDiagonal = new double[a.columns()];
        Arrays.setAll(hessianDiagonal, j -> q.get(j, j));
        diagonal = new double[a.columns()];
        theta = new double[a.columns()];
        matrix.tabulate();
        values = matrix.newValues();
        transposed = a.transpose();
        byColumn = Partition.ofColumns(a, workers);
        byRow = Partition.ofColumns(transposed, workers);
        elimination = new BlockElimination(a, matrix, theta, ldl, workers);
        rowWork = new double[a.rows()];
        sums = new double[matrix.blocks() > 1 ? workers.threads() : 1][a.rows()];
        refinement = new Refinement(a.columns(), a.rows(), workers, this::multiply, this::solve);
        fill = (block, worker) -> {
            checkpoint.check();
            matrix.fill(block, theta, values, sums[worker]);
        };
    }

    /** Aᵀ, whose columns give the product Ax in half the time that those of A take. */
    public SparseMatrix transposed() {
        return transposed;
    }

    /** About how many times longer a factorisation takes than a solve. */
    public double factorToSolveRatio() {
        return factorToSolve;
    }

    /** Factorises for a new D. */
    public void factorize(double[] d) {
        Vectors.copy(d, diagonal);
        if (precise.isPresent()) {
            precise.get().factorize(this::preciseDiagonal, checkpoint);
            return;
        }
        if (brokeDown) {
            regularisation.grow();
        }
        double rho = regularisation.column();
        byColumn.forEach((from, to) -> {
            for (int j = from; j < to; j++) {
                theta[j] = 1 / (d[j] + hessianDiagonal[j] + rho);
            }
        });
        int[] kept = matrix.kept();
        double mixed = kept.length == 0 ? 0 : regularisation.mixed();
        for (int c = 0; c < kept.length; c++) {
            theta[kept[c]] = 0;
            values[matrix.diagonal(c)] = -(d[kept[c]] + hessianDiagonal[kept[c]] + mixed);
        }
        workers.forEach(matrix.blocks(), fill);
        double shift = rowRegularisation * mixed;
        for (int i = kept.length; i < matrix.size(); i++) {
            // A row with no entries would look like a breakdown at any strength.
            double product = values[matrix.diagonal(i)];
            values[matrix.diagonal(i)] = product + shift == 0 ? 1 : product * (1 + regularisation.rowShare()) + shift;
        }
        brokeDown = ldl.factorize(values, checkpoint) > 0;
    }

    private double preciseDiagonal(int k) {
        if (k < diagonal.length) {
            return diagonal[k]
                    + hessianDiagonal[k] * (q.count(k) > 1 ? 1 + HESSIAN_ROUNDING : 1)
                    + PRECISE_REGULARISATION;
        }
        return matrix.kept().length == 0 ? 0 : rowRegularisation * PRECISE_REGULARISATION;
    }

    /**
     * Factorises the same D again, and every later one, in twice the precision. That takes far longer and more memory.
     *
     * @return false if it is in use already, or the factor is too large for it
     */
    public boolean raisePrecision() {
        long bytes = 3L * Double.BYTES * (plan.symbolic().nonzeros() + 2L * a.nonzeros() + q.nonzeros());
        if (precise.isPresent() || plan.symbolic().flops() > MOST_PRECISE_FLOPS || !Heap.holds(bytes)) {
            return false;
        }
        precise = Optional.of(new PreciseFactor(a, q, plan, checkpoint));
        brokeDown = false;
        factorize(diagonal);
        return true;
    }

    /** Factorises the same D again with more regularisation, if a pivot broke down and there is more to give. */
    public boolean strengthen() {
        boolean helps = brokeDown && regularisation.canGrow();
        if (helps) {
            factorize(diagonal);
        }
        return helps;
    }

    /**
     * Factorises the same D again with less regularisation, if that may be why the last refinement fell short, or with
     * the former amount if less was no better.
     */
    public boolean weaken() {
        boolean changes =
                precise.isEmpty() && !brokeDown && matrix.kept().length > 0 && regularisation.adaptTo(error());
        if (changes) {
            factorize(diagonal);
        }
        return changes;
    }

    /** Factorises the same D again with more regularisation on the eliminated columns, if some have almost none. */
    public boolean limitTheta() {
        boolean changes = precise.isEmpty() && error() > 1 && regularisation.limit(Vectors.normInf(theta), error());
        if (changes) {
            factorize(diagonal);
        }
        return changes;
    }

    /** Solves the regularised system. The two arrays must differ. */
    public void solve(double[] rhs, double[] solution) {
        checkpoint.check();
        if (precise.isPresent()) {
            precise.get().solve(rhs, solution);
        } else {
            elimination.solve(rhs, solution);
        }
    }

    /**
     * Improves a solution until its residual in each block has a 2-norm within that block's tolerance, or stops
     * falling.
     *
     * @return the number of further solves that this took
     */
    public int refine(double[] rhs, double[] solution, double fTolerance, double gTolerance) {
        return refinement.improve(rhs, solution, fTolerance, gTolerance);
    }

    /** The residual that the last refinement left, as a multiple of its tolerances. */
    public double error() {
        return refinement.error();
    }

    /** The unregularised matrix times a vector. */
    private void multiply(double[] vector, double[] product) {
        int n = a.columns();
        System.arraycopy(vector, n, rowWork, 0, rowWork.length);
        byColumn.forEach((from, to) -> {
            for (int j = from; j < to; j++) {
                product[j] = a.dot(j, rowWork) - diagonal[j] * vector[j];
            }
            for (int j = from; j < to && q.nonzeros() > 0; j++) {
                product[j] -= q.dot(j, vector);
            }
        });
        byRow.forEach((from, to) -> {
            for (int i = from; i < to; i++) {
                product[n + i] = transposed.dot(i, vector);
            }
        });
    }
}
