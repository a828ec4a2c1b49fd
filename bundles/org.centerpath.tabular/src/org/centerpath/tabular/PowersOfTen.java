package org.centerpath.tabular;

import java.math.BigInteger;

/** Rounds w·10^q with one wide multiplication, after Lemire, "Number parsing at a gigabyte per second" (2021). */
final class PowersOfTen {
    private static final int RANGE = 64;
    private static final int PRECISION = 53;
    /** With k = q + RANGE, 10^q lies in [LEADING[k], LEADING[k] + 1)·2^SHIFT[k], and LEADING[k] has 63 bits. */
    private static final long[] LEADING = new long[2 * RANGE + 1];

    private static final int[] SHIFT = new int[2 * RANGE + 1];

    static {
        int guard = 8 * RANGE;
        BigInteger one = BigInteger.ONE.shiftLeft(guard);
        for (int q = -RANGE; q <= RANGE; q++) {
            BigInteger power = BigInteger.TEN.pow(Math.abs(q));
            BigInteger scaled = q < 0 ? one.divide(power) : one.multiply(power);
            int excess = scaled.bitLength() - (Long.SIZE - 1);
            LEADING[q + RANGE] = scaled.shiftRight(excess).longValueExact();
            SHIFT[q + RANGE] = excess - guard;
        }
    }

    private PowersOfTen() {}

    /** The double nearest to w·10^q for w > 0, or NaN if q is out of range or the product is close to a tie. */
    static double scale(long w, int q) {
        if (Math.abs(q) > RANGE) {
            return Double.NaN;
        }
        int up = Long.numberOfLeadingZeros(w) - 1;
        // Both truncations lose less than 1, so the true product lies in [high, high + 2)·2^64.
        long high = Math.multiplyHigh(w << up, LEADING[q + RANGE]);
        int dropped = Long.SIZE - Long.numberOfLeadingZeros(high) - PRECISION;
        long pastHalf = (high & (1L << dropped) - 1) - (1L << dropped - 1);
        if (pastHalf == 0 || pastHalf == -1) {
            return Double.NaN;
        }
        long rounded = (high >> dropped) + (pastHalf > 0 ? 1 : 0);
        return Math.scalb((double) rounded, dropped + Long.SIZE - up + SHIFT[q + RANGE]);
    }
}
