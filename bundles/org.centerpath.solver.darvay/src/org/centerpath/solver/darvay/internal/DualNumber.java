package org.centerpath.solver.darvay.internal;

/** A value and its derivative by t. Arithmetic on these applies the chain rule: forward automatic differentiation. */
record DualNumber(double value, double slope) {
    static DualNumber constant(double value) {
        return new DualNumber(value, 0);
    }

    DualNumber plus(DualNumber other) {
        return new DualNumber(value + other.value, slope + other.slope);
    }

    DualNumber minus(DualNumber other) {
        return new DualNumber(value - other.value, slope - other.slope);
    }

    DualNumber times(DualNumber other) {
        return new DualNumber(value * other.value, slope * other.value + value * other.slope);
    }

    DualNumber over(DualNumber other) {
        double quotient = value / other.value;
        return new DualNumber(quotient, (slope - quotient * other.slope) / other.value);
    }

    /** (uᵛ)′ = v·uᵛ⁻¹·u′ + uᵛ·ln u·v′. A constant exponent needs no logarithm, so its base may be negative. */
    DualNumber power(DualNumber exponent) {
        double v = exponent.value;
        DualNumber byBase = through(Math.pow(value, v), v * Math.pow(value, v - 1));
        return exponent.slope == 0
                ? byBase
                : new DualNumber(byBase.value, byBase.slope + byBase.value * Math.log(value) * exponent.slope);
    }

    /** A function of this number, given the function's value and derivative here. A constant stays one. */
    DualNumber through(double result, double derivative) {
        return new DualNumber(result, slope == 0 ? 0 : derivative * slope);
    }
}
