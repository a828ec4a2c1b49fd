package org.centerpath.presolve.internal.rules;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.Line;
import org.centerpath.presolve.internal.Undo;
import org.centerpath.presolve.internal.Values;
import org.centerpath.presolve.internal.WorkingProblem;

/**
 * Bounds that a variable gained from a row. Postsolve moves the multiplier of such a bound to the row's dual.
 *
 * @param a the variable's coefficient in the row
 * @param others the rest of the row
 */
record TightenedBounds(int row, int column, double a, Line others, Interval gained) implements Undo {
    /**
     * Whether a variable can take these bounds. If they contradict its own, the row must stay to prove infeasibility.
     */
    static boolean fit(WorkingProblem model, int column, Interval implied) {
        Interval bounds = model.bounds(column);
        return !bounds.misses(implied) && !implied.gainOver(bounds).isHuge();
    }

    /** Tightens the bounds of an entry's variable to those that its row implies. */
    static void apply(WorkingProblem model, int entry, Interval implied) {
        int row = model.columns.index(entry);
        int column = model.rows.index(entry);
        Interval gained = implied.gainOver(model.bounds(column));
        if (gained.has(1) || gained.has(-1)) {
            model.setBounds(column, model.bounds(column).within(implied));
            model.record(
                    new TightenedBounds(row, column, model.rows.value(entry), model.rows.copy(row, entry), gained));
        }
    }

    @Override
    public void undo(Values v) {
        if (v.presses(column, gained)) {
            double change = v.z[column] / a;
            v.y[row] = Values.cleaned(v.y[row] + change, change);
            v.z[column] = 0;
            others.addTo(-change, v.z);
        }
    }
}
