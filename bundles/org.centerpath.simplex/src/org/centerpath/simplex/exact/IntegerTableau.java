package org.centerpath.simplex.exact;

import java.math.BigInteger;
import java.util.Arrays;
import org.centerpath.core.Checkpoint;

/**
 * A system of equations dᵢ·(basic variable i) + Σ Tᵢₖ·(nonbasic variable k) = rᵢ in whole numbers, with each dᵢ > 0.
 * Every number is a subdeterminant of the first system, so a pivot's divisions are exact and need no common divisor
 * (Edmonds, 1967). A row that a pivot does not touch keeps the determinant of an earlier basis as its dᵢ.
 */
final class IntegerTableau {
    /** The multiplications of 64-bit words that the pivots may take, which is a few seconds' work. */
    private static final long MOST_WORK = 1_000_000_000;

    /** What an operation on big integers costs beside its multiplications, in the same unit. */
    private static final int OVERHEAD = 30;

    private final BigInteger[][] rows;
    private final BigInteger[] denominators;
    private BigInteger determinant = BigInteger.ONE;
    private long work;

    /** Adopts the rows of T, each followed by its rᵢ, with every dᵢ = 1. */
    IntegerTableau(BigInteger[][] rows) {
        this.rows = rows;
        denominators = new BigInteger[rows.length];
        Arrays.fill(denominators, BigInteger.ONE);
    }

    BigInteger entry(int row, int column) {
        return rows[row][column];
    }

    BigInteger rightSide(int row) {
        return rows[row][rows[row].length - 1];
    }

    BigInteger denominator(int row) {
        return denominators[row];
    }

    boolean isExhausted() {
        return work > MOST_WORK;
    }

    /** Exchanges the basic variable of a row with the nonbasic variable of a column. */
    void pivot(int r, int c, Checkpoint checkpoint) {
        BigInteger[] pivotRow = rows[r];
        BigInteger leaving = pivotRow[c].signum() > 0 ? determinant : determinant.negate();
        Arrays.setAll(pivotRow, k -> pivotRow[k].multiply(leaving).divide(denominators[r]));
        determinant = pivotRow[c];
        pivotRow[c] = leaving;
        denominators[r] = determinant;
        for (int i = 0; i < rows.length; i++) {
            if (i != r && rows[i][c].signum() != 0) {
                checkpoint.check();
                eliminate(i, pivotRow, c);
            }
        }
    }

    private void eliminate(int i, BigInteger[] pivotRow, int c) {
        BigInteger[] row = rows[i];
        BigInteger factor = row[c];
        row[c] = BigInteger.ZERO;
        long words = 1 + determinant.bitLength() / Long.SIZE;
        for (int k = 0; k < row.length; k++) {
            if (row[k].signum() != 0 || pivotRow[k].signum() != 0) {
                row[k] = row[k].multiply(determinant)
                        .subtract(factor.multiply(pivotRow[k]))
                        .divide(denominators[i]);
                work += OVERHEAD + words * words;
            }
        }
        denominators[i] = determinant;
    }
}
