package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.Line;
import org.centerpath.presolve.internal.RoundOff;
import org.centerpath.presolve.internal.Undo;
import org.centerpath.presolve.internal.Values;
import org.centerpath.presolve.internal.WorkingProblem;

/** A variable with one possible value moves into the rows' sides and the objective. */
record FixedColumn(int column, double value, double cost, Line entries, Line hessian) implements Undo {
    /** Fixes a variable at the one number in an interval, unless that would make a side huge. */
    static boolean apply(WorkingProblem model, int column, Interval point) {
        if (!isPossible(model, column, point.lower())) {
            return false;
        }
        double value = point.lower();
        Line entries = model.columns.copy(column, NONE);
        for (int k = 0; value != 0 && k < entries.size(); k++) {
            int row = entries.indices()[k];
            model.setSides(row, model.sides(row).plus(-entries.values()[k], point));
        }
        double cost = model.objective.cost(column);
        model.record(new FixedColumn(column, value, cost, entries, model.objective.fix(column, value)));
        model.removeColumn(column);
        return true;
    }

    static boolean isPossible(WorkingProblem model, int column, double value) {
        if (RoundOff.isHuge(value)) {
            return false;
        }
        for (int e = model.columns.first(column); value != 0 && e != NONE; e = model.columns.next(e)) {
            if (RoundOff.isHuge(model.columns.value(e) * value)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void undo(Values v) {
        v.x[column] = v.datum(value);
        v.z[column] = entries.subtractedFrom(v.datum(cost + hessian.dot(v.x)), v.y);
    }
}
