package org.centerpath.presolve.internal.rules;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.Line;
import org.centerpath.presolve.internal.Undo;
import org.centerpath.presolve.internal.Values;
import org.centerpath.presolve.internal.WorkingProblem;

/**
 * An equation a·x + rest = rhs eliminates a linear variable x whose bounds no longer matter. The reduced cost of x is
 * then 0, which gives the equation's dual. No other reduced cost changes.
 *
 * @param entries the variable's entries in the other rows
 */
record ColumnSubstitution(int row, int column, double a, double rhs, double cost, Line rest, Line entries)
        implements Undo {
    /** Pivots on an entry whose row holds with equality at the one number in {@code rhs}. */
    static void apply(WorkingProblem model, int pivot, Interval rhs) {
        int row = model.columns.index(pivot);
        int column = model.rows.index(pivot);
        double a = model.rows.value(pivot);
        Line rest = model.rows.copy(row, pivot);
        Line entries = model.columns.copy(column, pivot);
        model.record(new ColumnSubstitution(row, column, a, rhs.lower(), model.objective.cost(column), rest, entries));
        model.objective.substitute(column, a, rest, rhs.lower());
        model.removeRow(row);
        model.removeColumn(column);
        for (int k = 0; k < entries.size(); k++) {
            int target = entries.indices()[k];
            double multiple = -entries.values()[k] / a;
            model.setSides(target, model.sides(target).plus(multiple, rhs));
            for (int l = 0; l < rest.size(); l++) {
                model.add(target, rest.indices()[l], multiple * rest.values()[l]);
            }
        }
    }

    @Override
    public void undo(Values v) {
        v.x[column] = rest.subtractedFrom(v.datum(rhs), v.x) / a;
        v.y[row] = entries.subtractedFrom(v.datum(cost), v.y) / a;
        v.z[column] = 0;
    }
}
