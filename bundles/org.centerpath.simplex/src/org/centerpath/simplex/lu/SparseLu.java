package org.centerpath.simplex.lu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.SparseMatrix;

/**
 * The factors Rₖ⋯R₁L⁻¹B = U of a square matrix B whose entries are about 1. Columns are numbered by the rows of their
 * pivots. Each replaced column adds a row operation R and changes U in place (Forrest and Tomlin, 1972).
 */
public final class SparseLu {
    /** An updated pivot is known in two ways. If they differ by more than this share, the factors have decayed. */
    private static final double AGREEMENT = 1e-8;

    /** The factors are renewed after this many updates plus 2√size, since each update lengthens every solve. */
    private static final int LEAST_UPDATES = 50;

    private final int size;
    private final TriangularFactor lower;
    private final TriangularFactor upper;
    private final Elimination elimination;
    private final List<RowOperation> operations = new ArrayList<>();
    private final SparseLine spike = new SparseLine();
    private final SparseVector work;

    /** The nonzeros that updates may still add before the factors are renewed. */
    private long room;

    /** v[row] ← v[row] − multipliersᵀv. */
    private record RowOperation(int row, SparseLine multipliers) {}

    public SparseLu(int size) {
        this.size = size;
        lower = new TriangularFactor(size);
        upper = new TriangularFactor(size);
        elimination = new Elimination(size, lower, upper);
        work = new SparseVector(size);
    }

    /**
     * Factorises the chosen columns of a matrix. If they are dependent, −eᵢ stands in at each row i without a pivot.
     *
     * @return for each row, the column that has its pivot there, or −1
     */
    public int[] factorize(SparseMatrix matrix, int[] chosen, Checkpoint checkpoint) {
        lower.clear();
        upper.clear();
        operations.clear();
        elimination.run(matrix, chosen, checkpoint);
        var owners = new int[size];
        Arrays.fill(owners, -1);
        for (int j = 0; j < size; j++) {
            if (elimination.pivotRows[j] >= 0) {
                owners[elimination.pivotRows[j]] = chosen[j];
            }
        }
        for (int i = 0; i < size; i++) {
            if (owners[i] < 0) {
                lower.append(i, 1);
                upper.append(i, -1);
            }
            SparseLine row = elimination.upperRows[i];
            for (int k = 0; k < row.size; k++) {
                int column = elimination.pivotRows[row.indices[k]];
                if (column >= 0) {
                    upper.add(i, column, row.values[k]);
                }
            }
        }
        room = 2L * (size + lower.nonzeros() + upper.nonzeros());
        return owners;
    }

    /** v ← B⁻¹v. */
    public void solve(SparseVector v) {
        lower.solveTransposed(v);
        for (RowOperation operation : operations) {
            double sum = operation.multipliers().dot(v.values);
            if (sum != 0) {
                v.add(operation.row(), -sum);
            }
        }
        spike.size = 0;
        for (int i = v.first(); i >= 0; i = v.next(i)) {
            if (Math.abs(v.get(i)) > TriangularFactor.TINY) {
                spike.add(i, v.get(i));
            }
        }
        upper.solve(v);
    }

    /** v ← B⁻ᵀv. */
    public void solveTransposed(SparseVector v) {
        upper.solveTransposed(v);
        for (int k = operations.size() - 1; k >= 0; k--) {
            RowOperation operation = operations.get(k);
            if (v.get(operation.row()) != 0) {
                operation.multipliers().addTo(-v.get(operation.row()), v);
            }
        }
        lower.solve(v);
    }

    /**
     * Replaces column p by the vector that was last given to {@link #solve}.
     *
     * @param pivot element p of that solve's answer
     * @return false if the factors must now be computed afresh, since they have grown long or inaccurate
     */
    public boolean replace(int p, double pivot) {
        // The new column goes last. Row p goes last too, and the rows of U that it passes clear its entries.
        work.clear();
        upper.detach(p, work);
        upper.solveTransposed(work);
        var multipliers = new SparseLine();
        for (int i = work.first(); i >= 0; i = work.next(i)) {
            multipliers.add(i, work.get(i));
        }
        operations.add(new RowOperation(p, multipliers));
        double diagonal = -spike.dot(work.values);
        for (int k = 0; k < spike.size; k++) {
            if (spike.indices[k] == p) {
                diagonal += spike.values[k];
            } else {
                upper.add(spike.indices[k], p, spike.values[k]);
            }
        }
        double expected = pivot * upper.pivot(p);
        upper.append(p, diagonal);
        room -= multipliers.size + spike.size;
        return Math.abs(diagonal - expected) < AGREEMENT * Math.abs(expected)
                && room > 0
                && operations.size() < LEAST_UPDATES + 2 * Math.sqrt(size);
    }

    /** Whether no column was replaced since the factorisation. */
    public boolean isFresh() {
        return operations.isEmpty();
    }
}
