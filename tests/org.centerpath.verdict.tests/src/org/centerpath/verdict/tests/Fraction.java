package org.centerpath.verdict.tests;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** A rational number in lowest terms, with a positive denominator. */
record Fraction(BigInteger top, BigInteger bottom) {
    static final Fraction ZERO = held(0);
    static final Fraction ONE = held(1);

    /** The decimal number that a user would have typed for this double. */
    static Fraction typed(double value) {
        return of(BigDecimal.valueOf(value));
    }

    /** The binary number that this double is. */
    static Fraction held(double value) {
        return of(new BigDecimal(value));
    }

    private static Fraction of(BigDecimal decimal) {
        int places = Math.max(0, decimal.scale());
        return reduced(decimal.setScale(places).unscaledValue(), BigInteger.TEN.pow(places));
    }

    private static Fraction reduced(BigInteger top, BigInteger bottom) {
        BigInteger divisor =
                bottom.signum() > 0 ? top.gcd(bottom) : top.gcd(bottom).negate();
        return new Fraction(top.divide(divisor), bottom.divide(divisor));
    }

    /** this + ab. */
    Fraction plusProduct(Fraction a, Fraction b) {
        if (a.sign() == 0 || b.sign() == 0) {
            return this;
        }
        BigInteger below = a.bottom.multiply(b.bottom);
        return reduced(top.multiply(below).add(a.top.multiply(b.top).multiply(bottom)), bottom.multiply(below));
    }

    Fraction times(Fraction other) {
        return ZERO.plusProduct(this, other);
    }

    Fraction negated() {
        return new Fraction(top.negate(), bottom);
    }

    Fraction inverse() {
        return reduced(bottom, top);
    }

    int sign() {
        return top.signum();
    }

    double toDouble() {
        return new BigDecimal(top)
                .divide(new BigDecimal(bottom), MathContext.DECIMAL128)
                .doubleValue();
    }
}
