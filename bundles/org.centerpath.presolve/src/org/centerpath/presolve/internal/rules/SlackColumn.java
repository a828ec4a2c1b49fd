package org.centerpath.presolve.internal.rules;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.Line;
import org.centerpath.presolve.internal.Undo;
import org.centerpath.presolve.internal.Values;
import org.centerpath.presolve.internal.WorkingProblem;

/** Removes a variable with no cost and one entry, which is a slack, and widens the row's sides by its range. */
record SlackColumn(int row, int column, double a, Interval bounds, Interval sides, Line rest) implements Undo {
    /** Takes one slack a row at most, since each undo step copies the row. Others have merged as parallel columns. */
    static void applyToAll(WorkingProblem model) {
        var widened = new boolean[model.rows.count()];
        for (int column = 0; column < model.columns.count(); column++) {
            if (model.columns.size(column) == 1
                    && model.objective.cost(column) == 0
                    && model.objective.isLinear(column)) {
                int entry = model.columns.first(column);
                int row = model.columns.index(entry);
                widened[row] = widened[row] || apply(model, row, column, entry);
            }
        }
    }

    private static boolean apply(WorkingProblem model, int row, int column, int entry) {
        double a = model.columns.value(entry);
        Interval widened = model.sides(row).plus(-a, model.bounds(column));
        if (widened.isHuge()) {
            return false;
        }
        model.record(
                new SlackColumn(row, column, a, model.bounds(column), model.sides(row), model.rows.copy(row, entry)));
        model.setSides(row, widened);
        model.removeColumn(column);
        return true;
    }

    /** Any feasible slack is complementary, since a row at a widened side forces the slack to its bound. */
    @Override
    public void undo(Values v) {
        double least = rest.subtractedFrom(v.datum(sides.side(a)), v.x) / a;
        double most = rest.subtractedFrom(v.datum(sides.side(-a)), v.x) / a;
        v.x[column] = v.clamp(Math.max(least, Math.min(most, 0)), bounds);
        v.z[column] = -a * v.y[row];
    }
}
