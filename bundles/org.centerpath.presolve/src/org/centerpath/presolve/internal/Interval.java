package org.centerpath.presolve.internal;

/**
 * The limits of a row or variable. Each limit comes with the magnitude of the largest term that was summed into it,
 * which bounds its rounding error. A positive sign picks the lower limit, and a negative sign the upper.
 */
public record Interval(double lower, double upper, double lowerTerms, double upperTerms) {
    /** No limits. */
    public static final Interval FREE = of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The share of its terms beyond which a violation is plain. */
    private static final double PLAIN = 1e-4;

    public Interval {
        lowerTerms = Double.isFinite(lower) ? Math.max(lowerTerms, Math.abs(lower)) : 0;
        upperTerms = Double.isFinite(upper) ? Math.max(upperTerms, Math.abs(upper)) : 0;
    }

    /** Limits that are exact. */
    public static Interval of(double lower, double upper) {
        return new Interval(lower, upper, 0, 0);
    }

    /** The place of a limit in an array that holds the lower and upper limits of each index side by side. */
    public static int slot(int index, double sign) {
        return sign > 0 ? 2 * index : 2 * index + 1;
    }

    public boolean isPoint() {
        return lower == upper;
    }

    /** The limit that a sign picks, which is the one that a multiplier of that sign belongs to. */
    public double side(double sign) {
        return sign > 0 ? lower : upper;
    }

    /** The largest term of the limit that a sign picks. */
    public double terms(double sign) {
        return sign > 0 ? lowerTerms : upperTerms;
    }

    /** Whether the limit that a sign picks is finite. */
    public boolean has(double sign) {
        return Double.isFinite(side(sign));
    }

    /** The interval whose only point is the picked limit. */
    public Interval at(double sign) {
        return new Interval(side(sign), side(sign), terms(sign), terms(sign));
    }

    /** This interval with the picked limit replaced. */
    public Interval with(double sign, double limit, double terms) {
        return sign > 0 ? new Interval(limit, upper, terms, upperTerms) : new Interval(lower, limit, lowerTerms, terms);
    }

    /** This interval without the picked limit. */
    public Interval without(double sign) {
        return with(sign, sign * Double.NEGATIVE_INFINITY, 0);
    }

    /** The interval that holds only the number nearest to a value. */
    public Interval nearest(double value) {
        return value <= lower || value >= upper ? at(value <= lower ? 1 : -1) : of(value, value);
    }

    /** Whether a finite limit is too large to compute with. */
    public boolean isHuge() {
        return (lower != Double.NEGATIVE_INFINITY && RoundOff.isHuge(lower))
                || (upper != Double.POSITIVE_INFINITY && RoundOff.isHuge(upper));
    }

    /** {αv : v in this}, for α ≠ 0. */
    public Interval times(double alpha) {
        double size = Math.abs(alpha);
        return new Interval(alpha * side(alpha), alpha * side(-alpha), size * terms(alpha), size * terms(-alpha));
    }

    /** {v/α : v in this}. */
    public Interval over(double alpha) {
        double size = Math.abs(alpha);
        return new Interval(side(alpha) / alpha, side(-alpha) / alpha, terms(alpha) / size, terms(-alpha) / size);
    }

    /** {v + αw : v in this, w in other}, for α ≠ 0. */
    public Interval plus(double alpha, Interval other) {
        double lowTerms = Math.max(lowerTerms, Math.abs(alpha) * other.terms(alpha));
        double highTerms = Math.max(upperTerms, Math.abs(alpha) * other.terms(-alpha));
        double low = lower + alpha * other.side(alpha);
        double high = upper + alpha * other.side(-alpha);
        double cleanLow = RoundOff.cleaned(low, lowTerms);
        double cleanHigh = RoundOff.cleaned(high, highTerms);
        return cleanLow <= cleanHigh
                ? new Interval(cleanLow, cleanHigh, lowTerms, highTerms)
                : new Interval(low, high, lowTerms, highTerms);
    }

    /** Whether a limit of this interval is tighter than the same limit of another, by more than rounding error. */
    public boolean isTighter(double sign, Interval other) {
        double gain = sign > 0 ? lower - other.lower : other.upper - upper;
        return gain > 0 && !RoundOff.vanishes(gain, Math.max(terms(sign), other.terms(sign)));
    }

    /** This interval with only those limits that are tighter than another's. */
    public Interval gainOver(Interval other) {
        Interval gain = isTighter(1, other) ? this : without(1);
        return isTighter(-1, other) ? gain : gain.without(-1);
    }

    /** Whether the two intervals lie far enough apart to prove infeasibility. */
    public boolean misses(Interval other) {
        return RoundOff.isViolated(upper - other.lower, Math.max(upperTerms, other.lowerTerms))
                || RoundOff.isViolated(other.upper - lower, Math.max(lowerTerms, other.upperTerms));
    }

    /** Whether they lie far further apart than rounded data could explain. */
    public boolean missesPlainly(Interval other) {
        return other.lower - upper > PLAIN * (1 + Math.max(upperTerms, other.lowerTerms))
                || lower - other.upper > PLAIN * (1 + Math.max(lowerTerms, other.upperTerms));
    }

    /** The intersection with an interval that this one does not miss. Limits that all but meet become one number. */
    public Interval within(Interval other) {
        Interval low = other.isTighter(1, this) ? other : this;
        Interval high = other.isTighter(-1, this) ? other : this;
        double width = high.upper - low.lower;
        if (low != high && (width < 0 || RoundOff.vanishes(width, Math.max(low.lowerTerms, high.upperTerms)))) {
            return low == this ? at(1) : at(-1);
        }
        return new Interval(low.lower, high.upper, low.lowerTerms, high.upperTerms);
    }
}
