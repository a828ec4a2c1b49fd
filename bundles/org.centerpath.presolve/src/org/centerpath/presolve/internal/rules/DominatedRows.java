package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import java.util.Arrays;
import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.Model;
import org.centerpath.presolve.internal.Rounding;

/**
 * Removes the rows that follow from the bounds which other rows imply. The bounds themselves are not tightened, as each
 * would cost the solver a barrier term. A bound counts only while the row that implies it, its witness, is still there.
 * A row that goes has the dual 0.
 */
final class DominatedRows {
    private final Model model;
    private final Interval[] implied;

    /** The witnesses of each variable's lower and upper bound, side by side. */
    private final int[] witnesses;

    private DominatedRows(Model model) {
        this.model = model;
        implied = new Interval[model.columns.count()];
        for (int j = 0; j < implied.length; j++) {
            implied[j] = model.bounds(j);
        }
        witnesses = new int[2 * implied.length];
        Arrays.fill(witnesses, NONE);
    }

    static void applyToAll(Model model) {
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

    /** No term can give up more than the room between a side and the far end of the row's range. */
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
                witnesses[slot(column, a)] = row;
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
            int witness = witnesses[slot(column, a)];
            boolean witnessed = witness != NONE && witness != row && model.rowAgenda.has(witness);
            Interval bounds = witnessed ? implied[column] : model.bounds(column);
            slack += a * bounds.side(a);
            terms = Math.max(terms, Math.abs(a) * bounds.terms(a));
        }
        return Rounding.cleaned(slack, terms) >= 0;
    }

    private static int slot(int column, double sign) {
        return sign > 0 ? 2 * column : 2 * column + 1;
    }
}
