package org.centerpath.verdict.tests;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The least-index criss-cross method (den Hertog, Roos and Terlaky, 1993) for w = Mz + q ≥ 0, z ≥ 0, wᵀz = 0, with M
 * positive semidefinite. It shares neither code nor algorithm with the product.
 */
final class CrissCross {
    private final int size;

    /** Row i gives the basic one of wᵢ and zᵢ as a combination of the nonbasic ones, with the constant last. */
    private final Fraction[][] rows;

    private final BitSet isZBasic = new BitSet();

    /** Copies the rows of M, each followed by its qᵢ. */
    CrissCross(Fraction[][] system) {
        size = system.length;
        rows = new Fraction[size][];
        Arrays.setAll(rows, i -> system[i].clone());
    }

    /** The solution z, or nothing if a row shows that there is none. */
    Optional<Fraction[]> solve() {
        for (int k = first(i -> rows[i][size].sign() < 0); k >= 0; k = first(i -> rows[i][size].sign() < 0)) {
            Fraction[] row = rows[k];
            int s = row[k].sign() > 0 ? k : first(j -> row[j].sign() > 0);
            if (s < 0) {
                return Optional.empty();
            }
            int later = Math.max(k, s);
            if (rows[later][later].sign() > 0) {
                exchange(later);
            } else {
                exchange(k, s);
            }
        }
        return Optional.of(point());
    }

    /** The z of the present basis. */
    Fraction[] point() {
        var z = new Fraction[size];
        Arrays.setAll(z, i -> isZBasic.get(i) ? rows[i][size] : Fraction.ZERO);
        return z;
    }

    private int first(IntPredicate condition) {
        return IntStream.range(0, size).filter(condition).findFirst().orElse(-1);
    }

    /** Exchanges wₖ and zₖ, and tells whether their pivot allowed it. */
    boolean exchange(int k) {
        if (rows[k][k].sign() == 0) {
            return false;
        }
        pivot(k, k);
        isZBasic.flip(k);
        return true;
    }

    /** Exchanges two pairs at once, and puts their rows and columns back in order. */
    private void exchange(int k, int s) {
        pivot(k, s);
        pivot(s, k);
        Collections.swap(Arrays.asList(rows), k, s);
        Arrays.stream(rows).forEach(row -> Collections.swap(Arrays.asList(row), k, s));
        isZBasic.flip(k);
        isZBasic.flip(s);
    }

    private void pivot(int r, int c) {
        Fraction[] solved = rows[r];
        Fraction inverse = solved[c].inverse();
        Arrays.setAll(solved, j -> j == c ? inverse : solved[j].times(inverse).negated());
        for (Fraction[] row : rows) {
            Fraction factor = row[c];
            if (row != solved && factor.sign() != 0) {
                row[c] = Fraction.ZERO;
                Arrays.setAll(row, j -> row[j].plusProduct(factor, solved[j]));
            }
        }
    }
}
