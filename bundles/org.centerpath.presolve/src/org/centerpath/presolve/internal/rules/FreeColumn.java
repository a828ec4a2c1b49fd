package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.WorkingProblem;

/**
 * Removes a variable that is free, or whose bounds its rows imply, by {@link ColumnSubstitution}.
 *
 * <p>The pivot row is an equation, or the only row that {@link Locks locks} a move which does not worsen the objective.
 * Such a row binds at some optimum. Its restored dual has the right sign, because the duals of the variable's other
 * rows have.
 */
final class FreeColumn {
    private FreeColumn() {}

    static boolean apply(WorkingProblem model, PivotPolicy pivots, int column) {
        return model.objective.isLinear(column)
                && (byEquation(model, pivots, column)
                        || byLock(model, pivots, column, 1)
                        || byLock(model, pivots, column, -1));
    }

    private static boolean byEquation(WorkingProblem model, PivotPolicy pivots, int column) {
        int pivot = shortestEquation(model, column);
        if (pivot == NONE || !pivots.isCheap(pivot)) {
            return false;
        }
        return isImplied(model, column, 1)
                && isImplied(model, column, -1)
                && substitute(model, pivots, pivot, model.sides(model.columns.index(pivot)));
    }

    private static boolean byLock(WorkingProblem model, PivotPolicy pivots, int column, double sign) {
        int lock = sign * model.objective.cost(column) >= 0 ? Locks.find(model, column, sign) : NONE;
        if (lock < 0 || !pivots.isCheap(lock)) {
            return false;
        }
        int row = model.columns.index(lock);
        if (model.sides(row).isPoint() || !isImplied(model, column, sign)) {
            return false;
        }
        Interval rhs = model.sides(row).at(sign * model.columns.value(lock));
        if (model.rows.size(row) == 2) {
            Interval bounds = model.bounds(column).without(sign);
            return DoubletonEquation.eliminate(model, pivots, lock, rhs, bounds);
        }
        return isImplied(model, column, -sign) && substitute(model, pivots, lock, rhs);
    }

    private static boolean substitute(WorkingProblem model, PivotPolicy pivots, int pivot, Interval rhs) {
        boolean accepted = pivots.accepts(pivot, rhs.lower());
        if (accepted) {
            ColumnSubstitution.apply(model, pivot, rhs);
        }
        return accepted;
    }

    private static int shortestEquation(WorkingProblem model, int column) {
        int best = NONE;
        int shortest = Integer.MAX_VALUE;
        for (int e = model.columns.first(column); e != NONE; e = model.columns.next(e)) {
            int row = model.columns.index(e);
            if (model.rows.size(row) < shortest && model.sides(row).isPoint()) {
                best = e;
                shortest = model.rows.size(row);
            }
        }
        return best;
    }

    /** Whether a bound is absent or follows from one of the variable's rows. */
    private static boolean isImplied(WorkingProblem model, int column, double sign) {
        boolean implied = !model.bounds(column).has(sign);
        for (int e = model.columns.first(column); e != NONE && !implied; e = model.columns.next(e)) {
            implied = model.activities.implies(e, sign);
        }
        return implied;
    }
}
