package org.centerpath.presolve.internal.rules;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.Model;

/** L ≤ a·x ≤ U becomes {@link ImpliedBounds} on x. */
final class SingletonRow {
    private SingletonRow() {}

    static void apply(Model model, int row) {
        int entry = model.rows.first(row);
        Interval implied = model.sides(row).over(model.rows.value(entry));
        if (ImpliedBounds.fit(model, model.rows.index(entry), implied)) {
            ImpliedBounds.apply(model, entry, implied);
            model.removeRow(row);
        }
    }
}
