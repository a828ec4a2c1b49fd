package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.RoundOff;
import org.centerpath.presolve.internal.WorkingProblem;

/**
 * Fixes the variables whose reduced cost has one sign at every feasible dual point.
 *
 * <p>A row's dual is bounded by the row's sides (y ≥ 0 with no upper side) and by each linear variable that lacks a
 * bound (aᵀy ≤ c with no upper bound). A variable that gives such a bound is called a witness, and is kept. So every
 * dual point and Farkas certificate of the reduced problem obeys the bounds, and only the fixing needs to be undone.
 */
final class DominatedColumns {
    private final WorkingProblem model;
    private final boolean[] isWitness;

    /** Upper bounds on yᵢ and on −yᵢ, side by side. */
    private double[] limits;

    private DominatedColumns(WorkingProblem model) {
        this.model = model;
        isWitness = new boolean[model.columns.count()];
        limits = new double[2 * model.rows.count()];
        for (int i = 0; i < model.rows.count(); i++) {
            limits[Interval.slot(i, 1)] = model.sides(i).has(1) ? Double.POSITIVE_INFINITY : 0;
            limits[Interval.slot(i, -1)] = model.sides(i).has(-1) ? Double.POSITIVE_INFINITY : 0;
        }
    }

    static void applyToAll(WorkingProblem model) {
        var rule = new DominatedColumns(model);
        rule.tighten(1, 1);
        rule.bindRows();
        rule.tighten(2, Integer.MAX_VALUE);
        for (int j = 0; j < model.columns.count(); j++) {
            if (model.columns.size(j) > 0 && !rule.isWitness[j] && model.objective.isLinear(j) && !rule.fix(j, 1)) {
                rule.fix(j, -1);
            }
        }
    }

    /** Derives new limits from the old through the columns with these lengths, and marks the witnesses. */
    private void tighten(int shortest, int longest) {
        double[] tighter = limits.clone();
        var witnesses = new int[limits.length];
        for (int j = 0; j < isWitness.length; j++) {
            int size = model.columns.size(j);
            if (size >= shortest && size <= longest && model.objective.isLinear(j)) {
                propagate(j, 1, tighter, witnesses);
                propagate(j, -1, tighter, witnesses);
            }
        }
        for (int k = 0; k < limits.length; k++) {
            if (tighter[k] < limits[k]) {
                isWitness[witnesses[k]] = true;
            }
        }
        limits = tighter;
    }

    /** Uses sign·(c − aᵀy) ≥ 0: each term of sign·aᵀy is at most sign·c less the least values of the others. */
    private void propagate(int column, double sign, double[] tighter, int[] witnesses) {
        if (model.bounds(column).has(-sign)) {
            return;
        }
        double room = sign * model.objective.cost(column);
        double terms = Math.abs(room);
        int unlimited = NONE;
        for (int e = model.columns.first(column); e != NONE; e = model.columns.next(e)) {
            double term = greatest(e, -sign);
            if (Double.isFinite(term)) {
                room += term;
                terms = Math.max(terms, Math.abs(term));
            } else if (unlimited == NONE) {
                unlimited = e;
            } else {
                return;
            }
        }
        for (int e = model.columns.first(column); e != NONE; e = model.columns.next(e)) {
            if (unlimited == NONE || unlimited == e) {
                double a = sign * model.columns.value(e);
                double limit = RoundOff.cleaned(unlimited == e ? room : room - greatest(e, -sign), terms) / Math.abs(a);
                int slot = Interval.slot(model.columns.index(e), a);
                if (limit < tighter[slot]) {
                    tighter[slot] = limit;
                    witnesses[slot] = column;
                }
            }
        }
    }

    /** A row whose dual cannot be 0 holds with equality. */
    private void bindRows() {
        for (int i = 0; i < model.rows.count(); i++) {
            Interval sides = model.sides(i);
            double sign = limits[Interval.slot(i, -1)] < 0 ? 1 : -1;
            if (limits[Interval.slot(i, -sign)] < 0 && sides.has(sign) && !sides.isPoint() && !sides.isHuge()) {
                model.setSides(i, sides.at(sign));
            }
        }
    }

    /** Fixes a variable if sign·(c − aᵀy) cannot be negative. */
    private boolean fix(int column, double sign) {
        if (!model.bounds(column).has(sign)) {
            return false;
        }
        double least = sign * model.objective.cost(column);
        double terms = Math.abs(least);
        for (int e = model.columns.first(column); e != NONE && Double.isFinite(least); e = model.columns.next(e)) {
            double term = greatest(e, sign);
            least -= term;
            terms = Math.max(terms, Math.abs(term));
        }
        return RoundOff.cleaned(least, terms) >= 0
                && FixedColumn.apply(model, column, model.bounds(column).at(sign));
    }

    /** The greatest value of sign·a·y for an entry. */
    private double greatest(int entry, double sign) {
        double a = sign * model.columns.value(entry);
        return Math.abs(a) * limits[Interval.slot(model.columns.index(entry), a)];
    }
}
