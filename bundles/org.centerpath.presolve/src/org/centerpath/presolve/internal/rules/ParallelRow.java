package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.Undo;
import org.centerpath.presolve.internal.Values;
import org.centerpath.presolve.internal.WorkingProblem;

/** Merges the sides of a row into a parallel row. Postsolve gives the dual to the row whose side is active. */
record ParallelRow(int row, int kept, double lambda, Interval gained) implements Undo {
    static void applyToAll(WorkingProblem model) {
        var parallels = new Parallels(model.rows, model.columns);
        int[] groups = parallels.groups(row -> 0);
        for (int row = 0; row < groups.length; row++) {
            int kept = groups[row];
            if (kept != NONE && kept != row) {
                apply(model, row, kept, parallels.lead(row) / parallels.lead(kept));
            }
        }
    }

    private static void apply(WorkingProblem model, int row, int kept, double lambda) {
        Interval sides = model.sides(kept);
        Interval implied = model.sides(row).over(lambda);
        Interval gained = implied.gainOver(sides);
        if (!sides.misses(implied) && !gained.isHuge()) {
            model.setSides(kept, sides.within(implied));
            model.removeRow(row);
            model.record(new ParallelRow(row, kept, lambda, gained));
        }
    }

    @Override
    public void undo(Values v) {
        if (gained.has(v.y[kept])) {
            v.y[row] = v.y[kept] / lambda;
            v.y[kept] = 0;
        }
    }
}
