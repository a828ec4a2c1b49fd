package org.centerpath.presolve.internal.rules;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.Model;

/** In a·x + b·w = rhs, the bounds of x become {@link ImpliedBounds} of w, which frees x for a {@link Substitution}. */
final class DoubletonEquation {
    private DoubletonEquation() {}

    /** Eliminates the shorter column if it can, else the other. */
    static void apply(Model model, Pivots pivots, int row) {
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

    /** Eliminates the variable of an entry, handing on these of its bounds. */
    static boolean eliminate(Model model, Pivots pivots, int pivot, Interval rhs, Interval bounds) {
        int first = model.rows.first(model.columns.index(pivot));
        int other = first == pivot ? model.rows.next(first) : first;
        Interval implied = rhs.plus(-model.rows.value(pivot), bounds).over(model.rows.value(other));
        if (!ImpliedBounds.fit(model, model.rows.index(other), implied) || !pivots.accepts(pivot, rhs.lower())) {
            return false;
        }
        ImpliedBounds.apply(model, other, implied);
        Substitution.apply(model, pivot, rhs);
        return true;
    }
}
