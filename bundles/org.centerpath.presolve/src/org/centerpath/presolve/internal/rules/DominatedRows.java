package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import java.util.Arrays;
import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.RoundOff;
import org.centerpath.presolve.internal.WorkingProblem;

/**
 * Removes the rows that follow from the bounds which other rows imply, and gives them the dual 0. The bounds themselves
 * are not tightened, as each would cost the solver a barrier term. An implied bound counts only while its witness, the
 * row that implies it, is still there.
 */
final class DominatedRows {
    private final WorkingProblem model;
    private final Interval[] implied;

    /** The witnesses of each variable's lower and upper bound, side by side. */
    private final int[] witnesses;

    private DominatedRows(WorkingProblem model) {
        this.model = model;
        implied = new Interval[model.columns.count()];
        for (int j = 0; j < implied.length; j++) {
            implied[j] = model.bounds(j);
        }
        witnesses = new int[2 * implied.length];
        Arrays.fill(witnesses, NONE);
    }

    static void applyToAll(WorkingProblem model) {
        var rule = new DominatedRows(model);
        for (int i = 0; i < model.rows.count(); i++) {
            if (model.rows.size(i) > 1) {
                Interval range = model.activities.range(i);
                rule.propagate(i, range, 1);
                rule.propagate(i, range, -1);
            }
        }
        for (int i = 0; i < model.rows.count(); i++) {
            if (model.rows.size(i) > 1 && !model.sides(i).isPoint() && rule.holds(i, 1) && rule.holds(i, -1)) {
                model.removeRow(i);
            }
        }
    }

    /** Bounds each variable of a row: its term can fall short of its extreme by at most the row's greatest slack. */
    private void propagate(int row, Interval range, double sign) {
        Interval sides = model.sides(row);
        double room = sign * (range.side(-sign) - sides.side(sign));
        if (!Double.isFinite(room) || room < 0) {
            return;
        }
        double terms = Math.max(range.terms(-sign), sides.terms(sign));
        for (int e = model.rows.first(row); e != NONE; e = model.rows.next(e)) {
            int column = model.rows.index(e);
            double a = sign * model.rows.value(e);
            double bound = model.bounds(column).side(-a) - room / a;
            Interval old = implied[column];
            if (a * (bound - old.side(a)) > 0) {
                implied[column] = old.with(a, bound, terms / Math.abs(a));
                witnesses[Interval.slot(column, a)] = row;
            }
        }
    }

    private boolean holds(int row, double sign) {
        Interval sides = model.sides(row);
        if (!sides.has(sign)) {
            return true;
        }
        double slack = -sign * sides.side(sign);
        double terms = sides.terms(sign);
        for (int e = model.rows.first(row); e != NONE && Double.isFinite(slack); e = model.rows.next(e)) {
            int column = model.rows.index(e);
            double a = sign * model.rows.value(e);
            int witness = witnesses[Interval.slot(column, a)];
            boolean witnessed = witness != NONE && witness != row && model.activeRows.has(witness);
            Interval bounds = witnessed ? implied[column] : model.bounds(column);
            slack += a * bounds.side(a);
            terms = Math.max(terms, Math.abs(a) * bounds.terms(a));
        }
        return RoundOff.cleaned(slack, terms) >= 0;
    }
}
