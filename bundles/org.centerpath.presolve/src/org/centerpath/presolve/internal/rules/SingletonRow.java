package org.centerpath.presolve.internal.rules;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.Model;
import org.centerpath.presolve.internal.Undo;
import org.centerpath.presolve.internal.Values;

/** L ≤ a·x ≤ U becomes bounds on x. A reduced cost that presses on such a bound is the row's dual. */
record SingletonRow(int row, int column, double a, Interval gained) implements Undo {
    static void apply(Model model, int row) {
        int entry = model.rows.first(row);
        int column = model.rows.index(entry);
        double a = model.rows.value(entry);
        Interval implied = model.sides(row).over(a);
        Interval bounds = model.bounds(column);
        if (implied.isHuge() || bounds.misses(implied)) {
            return;
        }
        model.removeRow(row);
        Interval gained = implied.gainOver(bounds);
        if (gained.has(1) || gained.has(-1)) {
            model.setBounds(column, bounds.within(implied));
            model.record(new SingletonRow(row, column, a, gained));
        }
    }

    @Override
    public void undo(Values v) {
        if (v.presses(column, gained)) {
            v.y[row] = v.z[column] / a;
            v.z[column] = 0;
        }
    }
}
