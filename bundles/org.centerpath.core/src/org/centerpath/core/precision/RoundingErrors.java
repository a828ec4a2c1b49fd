package org.centerpath.core.precision;

/** What a floating-point operation loses. No fused multiply-add is used, since Java emulates a missing one slowly. */
final class RoundingErrors {
    /** Keeps the sign, the exponent and the leading 26 bits of a double, so that two such heads multiply exactly. */
    private static final long HEAD = -1L << 27;

    private RoundingErrors() {}

    /** a + b − sum, where sum is the rounded a + b (Knuth). */
    static double ofSum(double a, double b, double sum) {
        double absorbed = sum - a;
        return (a - (sum - absorbed)) + (b - absorbed);
    }

    /** ab − product, where product is the rounded ab (Dekker, 1971). */
    static double ofProduct(double a, double b, double product) {
        double aHead = head(a);
        double bHead = head(b);
        double aTail = a - aHead;
        double bTail = b - bHead;
        return aHead * bHead - product + aHead * bTail + aTail * bHead + aTail * bTail;
    }

    private static double head(double value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & HEAD);
    }
}
