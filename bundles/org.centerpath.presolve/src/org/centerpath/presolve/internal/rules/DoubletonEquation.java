package org.centerpath.presolve.internal.rules;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.WorkingProblem;

/** In a·x + b·w = rhs, the bounds of x become {@link TightenedBounds} of w, which frees x for substitution. */
final class DoubletonEquation {
    private DoubletonEquation() {}

    /** Eliminates the shorter column if it can, else the other. */
    static void apply(WorkingProblem model, PivotPolicy pivots, int row) {
        int first = model.rows.first(row);
        int second = model.rows.next(first);
        boolean firstIsShorter =
                model.columns.size(model.rows.index(first)) <= model.columns.size(model.rows.index(second));
        int shorter = firstIsShorter ? first : second;
        int longer = firstIsShorter ? second : first;
        if (!eliminate(model, pivots, shorter, model.sides(row), model.bounds(model.rows.index(shorter)))) {
            eliminate(model, pivots, longer, model.sides(row), model.bounds(model.rows.index(longer)));
        }
    }

    /** Eliminates the variable of an entry, and transfers the given bounds of that variable to the other one. */
    static boolean eliminate(WorkingProblem model, PivotPolicy pivots, int pivot, Interval rhs, Interval bounds) {
        int first = model.rows.first(model.columns.index(pivot));
        int other = first == pivot ? model.rows.next(first) : first;
        Interval implied = rhs.plus(-model.rows.value(pivot), bounds).over(model.rows.value(other));
        if (!TightenedBounds.fit(model, model.rows.index(other), implied) || !pivots.accepts(pivot, rhs.lower())) {
            return false;
        }
        TightenedBounds.apply(model, other, implied);
        ColumnSubstitution.apply(model, pivot, rhs);
        return true;
    }
}
