package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.Line;
import org.centerpath.presolve.internal.RoundOff;
import org.centerpath.presolve.internal.Undo;
import org.centerpath.presolve.internal.Values;
import org.centerpath.presolve.internal.WorkingProblem;

/**
 * A row that reaches one of its sides only with every variable at a bound fixes all its variables. The row's dual is
 * the smallest that gives each variable's reduced cost the sign of its bound.
 *
 * @param sign positive if the lower side forces, negative if the upper does
 */
record ForcingRow(int row, double sign, Line entries) implements Undo {
    /** A slack that passes for rounding error may let no variable move by more than this share of its range. */
    private static final double LOST_RANGE = 1e-9;

    static boolean apply(WorkingProblem model, int row, Interval range) {
        return apply(model, row, range, 1) || apply(model, row, range, -1);
    }

    private static boolean apply(WorkingProblem model, int row, Interval range, double sign) {
        Interval sides = model.sides(row);
        double slack = sign * (range.side(-sign) - sides.side(sign));
        if (slack > 0 && !RoundOff.vanishes(slack, Math.max(range.terms(-sign), sides.terms(sign)))) {
            return false;
        }
        Line entries = model.rows.copy(row, NONE);
        for (int k = 0; k < entries.size(); k++) {
            int column = entries.indices()[k];
            double a = entries.values()[k];
            Interval bounds = model.bounds(column);
            boolean negligible = slack <= LOST_RANGE * Math.abs(a) * (bounds.upper() - bounds.lower());
            if (!(negligible || bounds.isPoint()) || !FixedColumn.isPossible(model, column, bounds.side(-sign * a))) {
                return false;
            }
        }
        model.removeRow(row);
        model.record(new ForcingRow(row, sign, entries));
        for (int k = 0; k < entries.size(); k++) {
            int column = entries.indices()[k];
            FixedColumn.apply(model, column, model.bounds(column).at(-sign * entries.values()[k]));
        }
        return true;
    }

    @Override
    public void undo(Values v) {
        double size = 0;
        for (int k = 0; k < entries.size(); k++) {
            size = Math.max(size, sign * v.z[entries.indices()[k]] / entries.values()[k]);
        }
        v.y[row] = sign * size;
        entries.addTo(-v.y[row], v.z);
    }
}
