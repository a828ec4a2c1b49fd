package org.centerpath.presolve.internal.rules;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.WorkingProblem;

/** L ≤ a·x ≤ U becomes {@link TightenedBounds} on x. */
final class SingletonRow {
    private SingletonRow() {}

    static void apply(WorkingProblem model, int row) {
        int entry = model.rows.first(row);
        Interval implied = model.sides(row).over(model.rows.value(entry));
        if (TightenedBounds.fit(model, model.rows.index(entry), implied)) {
            TightenedBounds.apply(model, entry, implied);
            model.removeRow(row);
        }
    }
}
