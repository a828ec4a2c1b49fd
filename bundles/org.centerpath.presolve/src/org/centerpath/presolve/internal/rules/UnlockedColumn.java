package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.Line;
import org.centerpath.presolve.internal.Undo;
import org.centerpath.presolve.internal.Values;
import org.centerpath.presolve.internal.WorkingProblem;

/**
 * Dual fixing: fixes a variable at a bound if the move there does not worsen the objective and no row {@link Locks
 * locks} the move. If the bound is infinite and the move costs nothing, the variable can satisfy all its rows, so the
 * variable and the rows are removed.
 */
record UnlockedColumn(int column, double sign, Interval bounds, Line entries, Line[] rows, double[] sides)
        implements Undo {
    static boolean apply(WorkingProblem model, int column) {
        return apply(model, column, 1) || apply(model, column, -1);
    }

    private static boolean apply(WorkingProblem model, int column, double sign) {
        Interval bounds = model.bounds(column);
        double slope = model.objective.cost(column);
        if (!model.objective.isLinear(column)) {
            double curvature = model.objective.separableCurvature(column);
            if (curvature <= 0 || !bounds.has(sign)) {
                return false;
            }
            slope += curvature * bounds.side(sign);
        }
        if (sign * slope < 0 || Locks.find(model, column, sign) != NONE) {
            return false;
        }
        if (slope == 0 && !bounds.has(sign)) {
            removeWithRows(model, column, sign);
            return true;
        }
        return FixedColumn.apply(model, column, bounds.at(sign));
    }

    private static void removeWithRows(WorkingProblem model, int column, double sign) {
        Line entries = model.columns.copy(column, NONE);
        model.removeColumn(column);
        var rows = new Line[entries.size()];
        var sides = new double[entries.size()];
        for (int k = 0; k < rows.length; k++) {
            int row = entries.indices()[k];
            rows[k] = model.rows.copy(row, NONE);
            sides[k] = model.sides(row).side(-sign * entries.values()[k]);
            model.removeRow(row);
        }
        model.record(new UnlockedColumn(column, sign, model.bounds(column), entries, rows, sides));
    }

    /** The variable moves just as far as its rows need. Their duals stay 0. */
    @Override
    public void undo(Values v) {
        double x = v.clamp(0, bounds);
        for (int k = 0; k < rows.length; k++) {
            double needed = rows[k].subtractedFrom(v.datum(sides[k]), v.x) / entries.values()[k];
            x = sign > 0 ? Math.min(x, needed) : Math.max(x, needed);
        }
        v.x[column] = x;
    }
}
