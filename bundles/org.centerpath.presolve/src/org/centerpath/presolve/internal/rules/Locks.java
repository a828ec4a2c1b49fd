package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import org.centerpath.presolve.internal.WorkingProblem;

/**
 * A row locks a variable if it has a side that limits the variable's move towards one of its bounds: the lower bound
 * for a positive sign, the upper for a negative one.
 */
final class Locks {
    /** More than one row locks the move. */
    static final int MANY = -2;

    private Locks() {}

    /** The entry of the one row that locks a move, or NONE, or {@link #MANY}. */
    static int find(WorkingProblem model, int column, double sign) {
        int lock = NONE;
        for (int e = model.columns.first(column); e != NONE; e = model.columns.next(e)) {
            if (model.sides(model.columns.index(e)).has(sign * model.columns.value(e))) {
                if (lock != NONE) {
                    return MANY;
                }
                lock = e;
            }
        }
        return lock;
    }
}
