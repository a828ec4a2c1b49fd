package org.centerpath.presolve.internal;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import org.centerpath.presolve.internal.LinkedMatrix.Lines;

/**
 * The least and the greatest value that the variables' bounds allow each row. These activities are summed afresh, never
 * updated, so no error builds up. A positive sign picks the least value, and a negative sign the greatest.
 */
public final class Activities {
    /** A row up to this length is cheap to sum whenever it is out of date. A longer row waits for its next visit. */
    private static final int SHORT_ROW = 64;

    private final Lines rows;
    private final Lines columns;
    private final Interval[] sides;
    private final Interval[] bounds;

    // For each end of each row: the sum of the finite terms, the largest of them, and the number of infinite ones.
    private final double[] sums;
    private final double[] terms;
    private final int[] infinite;

    // When each row was summed, or 0 if it has changed since, and when the bounds of each variable last changed.
    private final long[] summedAt;
    private final long[] boundedAt;
    private long clock;

    Activities(LinkedMatrix matrix, Interval[] sides, Interval[] bounds) {
        rows = matrix.rows;
        columns = matrix.columns;
        this.sides = sides;
        this.bounds = bounds;
        sums = new double[2 * sides.length];
        terms = new double[sums.length];
        infinite = new int[sums.length];
        summedAt = new long[sides.length];
        boundedAt = new long[bounds.length];
    }

    /** The values that a row can take. */
    public Interval range(int row) {
        sum(row);
        int low = Interval.slot(row, 1);
        int high = Interval.slot(row, -1);
        return new Interval(
                infinite[low] > 0 ? Double.NEGATIVE_INFINITY : sums[low],
                infinite[high] > 0 ? Double.POSITIVE_INFINITY : sums[high],
                terms[low],
                terms[high]);
    }

    /** Whether an entry's row, with the bounds of its other variables, is known to imply one bound of its variable. */
    public boolean implies(int entry, double sign) {
        int row = columns.index(entry);
        int column = rows.index(entry);
        double a = rows.value(entry);
        double rowSign = a * sign;
        if (!sides[row].has(rowSign) || !isCurrent(row, column)) {
            return false;
        }
        // A lower bound on a·x is the row's lower side less the greatest value of the rest.
        int end = Interval.slot(row, -rowSign);
        double own = a * bounds[column].side(-sign);
        if (infinite[end] > (Double.isFinite(own) ? 0 : 1)) {
            return false;
        }
        double rest = Double.isFinite(own) ? sums[end] - own : sums[end];
        double excess = sides[row].side(rowSign) - rest - a * bounds[column].side(sign);
        double size = Math.max(terms[end], sides[row].terms(rowSign));
        if (RoundOff.vanishes(excess, size)) {
            // A tie counts. If the variable's own term is the largest, it may hide the others, so they are summed anew.
            return !Double.isFinite(own) || Math.abs(own) < terms[end] || isTieWithout(entry, sign);
        }
        return rowSign * excess > 0;
    }

    void rowChanged(int row) {
        summedAt[row] = 0;
    }

    void boundsChanged(int column) {
        boundedAt[column] = ++clock;
    }

    private boolean isTieWithout(int entry, double sign) {
        int row = columns.index(entry);
        double rowSign = rows.value(entry) * sign;
        double excess = sides[row].side(rowSign);
        double size = sides[row].terms(rowSign);
        if (rows.size(row) > SHORT_ROW) {
            return false;
        }
        for (int e = rows.first(row); e != NONE; e = rows.next(e)) {
            double term = rows.value(e) * bounds[rows.index(e)].side(e == entry ? sign : -rowSign * rows.value(e));
            excess -= term;
            size = Math.max(size, Math.abs(term));
        }
        return rowSign * RoundOff.cleaned(excess, size) >= 0;
    }

    /**
     * Whether the sum used this variable's present bounds. Older bounds of the others leave the sum weaker but true.
     */
    private boolean isCurrent(int row, int column) {
        if (summedAt[row] <= boundedAt[column] && rows.size(row) <= SHORT_ROW) {
            sum(row);
        }
        return summedAt[row] > boundedAt[column];
    }

    private void sum(int row) {
        int low = Interval.slot(row, 1);
        int high = Interval.slot(row, -1);
        for (int end = low; end <= high; end++) {
            sums[end] = 0;
            terms[end] = 0;
            infinite[end] = 0;
        }
        for (int e = rows.first(row); e != NONE; e = rows.next(e)) {
            double a = rows.value(e);
            Interval limits = bounds[rows.index(e)];
            add(a > 0 ? low : high, a, limits.lower(), limits.lowerTerms());
            add(a > 0 ? high : low, a, limits.upper(), limits.upperTerms());
        }
        summedAt[row] = ++clock;
    }

    private void add(int end, double a, double bound, double boundTerms) {
        if (Double.isFinite(bound)) {
            sums[end] += a * bound;
            terms[end] = Math.max(terms[end], Math.abs(a) * boundTerms);
        } else {
            infinite[end]++;
        }
    }
}
