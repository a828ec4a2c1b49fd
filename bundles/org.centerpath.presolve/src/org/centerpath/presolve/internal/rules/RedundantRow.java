package org.centerpath.presolve.internal.rules;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.WorkingProblem;

/**
 * Drops a side that the variables' bounds already guarantee, and drops the row if they guarantee both sides. There is
 * nothing to undo, since the dual of a dropped side is 0.
 */
final class RedundantRow {
    private RedundantRow() {}

    /** Returns whether the whole row was dropped. */
    static boolean apply(WorkingProblem model, int row, Interval range) {
        Interval sides = model.sides(row);
        boolean needsLower = sides.isTighter(1, range);
        boolean needsUpper = sides.isTighter(-1, range);
        if (!needsLower && !needsUpper) {
            model.removeRow(row);
            return true;
        }
        // An equation stays whole: it needs no slack, and other rules can pivot on it.
        if (needsLower != needsUpper && sides.has(1) && sides.has(-1) && !sides.isPoint()) {
            model.setSides(row, sides.without(needsLower ? -1 : 1));
        }
        return false;
    }
}
