package org.centerpath.presolve.internal.rules;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.Line;
import org.centerpath.presolve.internal.Model;
import org.centerpath.presolve.internal.Undo;
import org.centerpath.presolve.internal.Values;

/**
 * Bounds that a variable gained from a row. A reduced cost that presses on one of them belongs to that row's dual.
 *
 * @param a the variable's coefficient in the row
 * @param others the rest of the row
 */
record ImpliedBounds(int row, int column, double a, Line others, Interval gained) implements Undo {
    /** Whether a variable can take these bounds on. If they miss its own, the row must stay as evidence. */
    static boolean fit(Model model, int column, Interval implied) {
        Interval bounds = model.bounds(column);
        return !bounds.misses(implied) && !implied.gainOver(bounds).isHuge();
    }

    /** Tightens the bounds of an entry's variable to those that its row implies. */
    static void apply(Model model, int entry, Interval implied) {
        int row = model.columns.index(entry);
        int column = model.rows.index(entry);
        Interval gained = implied.gainOver(model.bounds(column));
        if (gained.has(1) || gained.has(-1)) {
            model.setBounds(column, model.bounds(column).within(implied));
            model.record(new ImpliedBounds(row, column, model.rows.value(entry), model.rows.copy(row, entry), gained));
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
