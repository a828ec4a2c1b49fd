package org.centerpath.linalg;

import org.centerpath.core.Checkpoint;
import org.centerpath.linalg.internal.dense.Kernel;
import org.centerpath.linalg.internal.dense.KernelChoice;
import org.centerpath.linalg.internal.factor.Factor;
import org.centerpath.linalg.internal.factor.Factorizer;
import org.centerpath.linalg.internal.factor.Panels;
import org.centerpath.linalg.internal.factor.Substitution;

/**
 * The factorisation PAPᵀ = LDLᵀ of a definite or quasi-definite matrix, with L unit lower triangular and D diagonal.
 *
 * <p>The order of the pivots is fixed beforehand. One that turns out useless is repaired by a {@link PivotRule}, so the
 * factor may be that of a matrix with a changed diagonal. All memory is taken at construction. Results repeat bit for
 * bit at a given number of threads. One thread at a time may use an instance.
 */
public final class SparseLdl {
    private final SymmetricPattern pattern;
    private final Factorizer factorizer;
    private final Substitution substitution;
    private boolean factorized;

    /**
     * Lays out the factor.
     *
     * @param negative for each row of the matrix, whether its pivot should be negative
     */
    public SparseLdl(SymbolicFactor symbolic, boolean[] negative, Workers workers) {
        this(symbolic, negative, workers, Checkpoint.NONE);
    }

    /** The same under a checkpoint, since taking the memory of a large factor lasts seconds. */
    public SparseLdl(SymbolicFactor symbolic, boolean[] negative, Workers workers, Checkpoint checkpoint) {
        this(symbolic, negative, workers, checkpoint, KernelChoice.forWork(symbolic.flops()));
    }

    SparseLdl(SymbolicFactor symbolic, boolean[] negative, Workers workers, Checkpoint checkpoint, Kernel kernel) {
        pattern = symbolic.pattern();
        if (negative.length != pattern.size()) {
            throw new IllegalArgumentException(negative.length + " signs were given for " + pattern.size() + " rows");
        }
        var panels = new Panels(Graph.of(pattern), symbolic.order(), symbolic.supernodes(), checkpoint);
        var factor = new Factor(panels, negative, checkpoint);
        factorizer = new Factorizer(pattern, factor, kernel, workers);
        checkpoint.check();
        substitution = new Substitution(factor, workers);
    }

    /** Factorises with {@link PivotRule#DEFAULT}. */
    public int factorize(double[] values, Checkpoint checkpoint) {
        return factorize(values, PivotRule.DEFAULT, checkpoint);
    }

    /**
     * Factorises the matrix with these values, which run parallel to the pattern and are left unchanged.
     *
     * @param checkpoint called every few milliseconds, from any of the workers
     * @return the number of pivots that were repaired
     */
    public int factorize(double[] values, PivotRule rule, Checkpoint checkpoint) {
        if (values.length < pattern.nonzeros()) {
            throw new IllegalArgumentException(
                    values.length + " values were given for " + pattern.nonzeros() + " entries");
        }
        factorized = false;
        checkpoint.check();
        int repaired = factorizer.factorize(values, rule, checkpoint);
        factorized = true;
        return repaired;
    }

    /**
     * Overwrites b with the solution of Ax = b.
     *
     * @throws IllegalStateException unless the last factorisation ran to its end
     */
    public void solve(double[] rhs) {
        if (rhs.length != pattern.size()) {
            throw new IllegalArgumentException(rhs.length + " values were given for " + pattern.size() + " rows");
        }
        if (!factorized) {
            throw new IllegalStateException("The matrix has not been factorised");
        }
        substitution.solve(rhs);
    }
}
