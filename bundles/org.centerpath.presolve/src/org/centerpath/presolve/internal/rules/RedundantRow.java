package org.centerpath.presolve.internal.rules;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.Model;

/**
 * A side that the variables' bounds already guarantee is dropped, and with both sides the row. An empty row is the
 * simplest case. There is nothing to undo: the dual of what was dropped is 0.
 */
final class RedundantRow {
    private RedundantRow() {}

    /** Returns whether the whole row went. */
    static boolean apply(Model model, int row, Interval range) {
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
