package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import org.centerpath.presolve.internal.Equilibration;
import org.centerpath.presolve.internal.LinkedMatrix.Lines;
import org.centerpath.presolve.internal.RoundOff;
import org.centerpath.presolve.internal.WorkingProblem;

/** Decides which entries a {@link ColumnSubstitution} may pivot on: stable and sparse ones, within a work limit. */
final class PivotPolicy {
    /** A pivot is at least this share of the largest scaled entry of its row or its column, which bounds the growth. */
    private static final double THRESHOLD = 0.01;

    /** An entry must cancel altogether or keep this share of itself, or too few of its digits would be right. */
    private static final double CANCELLATION = 1e-5;

    /** A new scaled entry lies within this factor of 1, which stops growth along a chain of substitutions. */
    private static final double SPREAD = 1e8;

    /** The most updates that one substitution may make for each entry that it removes, which keeps the work linear. */
    private static final int UPDATES_PER_ENTRY = 8;

    /** The most pairs of rows that a substitution may join through one column: each is an entry of AAᵀ. */
    private static final int JOINED_ROWS = 1000;

    /** All trials together get work linear in the entries, so that presolve stays cheap beside the solve. */
    private static final int WORK_PER_ENTRY = 50;

    private static final int LEAST_WORK = 100_000;

    private final WorkingProblem model;
    private final Equilibration scaling;
    private long work;

    PivotPolicy(WorkingProblem model, Equilibration scaling) {
        this.model = model;
        this.scaling = scaling;
        work = LEAST_WORK + (long) WORK_PER_ENTRY * model.original.matrix().nonzeros();
    }

    /** Whether a substitution makes few enough updates. This part of {@link #accepts} takes constant time. */
    boolean isCheap(int pivot) {
        long across = model.rows.size(model.columns.index(pivot)) - 1;
        long down = model.columns.size(model.rows.index(pivot)) - 1;
        return down == 0 || (work > 0 && across * down <= UPDATES_PER_ENTRY * (across + down));
    }

    boolean accepts(int pivot, double rhs) {
        int row = model.columns.index(pivot);
        int column = model.rows.index(pivot);
        if (!model.objective.isLinear(column) || !isCheap(pivot) || RoundOff.isHuge(rhs)) {
            return false;
        }
        if (RoundOff.isHuge(model.objective.cost(column) / model.rows.value(pivot))) {
            return false;
        }
        if (model.columns.size(column) == 1) {
            return true;
        }
        work -= (long) model.rows.size(row) * model.columns.size(column);
        double least = scaled(pivot) / THRESHOLD;
        return (least >= largest(model.columns, column) || least >= largest(model.rows, row))
                && keepsColumnsShort(pivot)
                && updatesAreSafe(pivot, rhs);
    }

    private boolean keepsColumnsShort(int pivot) {
        long down = model.columns.size(model.rows.index(pivot)) - 1;
        for (int e = model.rows.first(model.columns.index(pivot)); e != NONE; e = model.rows.next(e)) {
            if (e != pivot && (down - 1) * (model.columns.size(model.rows.index(e)) - 2) > JOINED_ROWS) {
                return false;
            }
        }
        return true;
    }

    /** Tries the updates without making them. On balance the matrix must gain no entries. */
    private boolean updatesAreSafe(int pivot, double rhs) {
        int row = model.columns.index(pivot);
        int column = model.rows.index(pivot);
        int fill = 1 - model.rows.size(row) - model.columns.size(column);
        for (int e = model.columns.first(column); e != NONE; e = model.columns.next(e)) {
            if (e != pivot) {
                double multiple = -model.columns.value(e) / model.rows.value(pivot);
                int gained = fillOf(model.columns.index(e), multiple, pivot);
                if (gained == Integer.MAX_VALUE || RoundOff.isHuge(multiple * rhs)) {
                    return false;
                }
                fill += gained;
            }
        }
        return fill <= 0;
    }

    /** The entries that a row gains from a multiple of the pivot row, or the largest integer if that is unstable. */
    private int fillOf(int target, double multiple, int pivot) {
        int fill = 0;
        for (int e = model.rows.first(model.columns.index(pivot)); e != NONE; e = model.rows.next(e)) {
            if (e == pivot) {
                continue;
            }
            int column = model.rows.index(e);
            double change = multiple * model.rows.value(e);
            int entry = model.find(target, column);
            double sum = entry == NONE ? change : model.rows.value(entry) + change;
            double size = Math.abs(scaling.scaled(target, column, sum));
            work -= Math.min(model.rows.size(target), model.columns.size(column)) / UPDATES_PER_ENTRY;
            if (entry != NONE && RoundOff.vanishes(sum, change)) {
                fill--;
            } else if (Math.abs(sum) < CANCELLATION * Math.abs(change) || size > SPREAD || size < 1 / SPREAD) {
                return Integer.MAX_VALUE;
            } else if (entry == NONE) {
                fill++;
            }
        }
        return fill;
    }

    private double largest(Lines lines, int line) {
        double largest = 0;
        for (int e = lines.first(line); e != NONE; e = lines.next(e)) {
            largest = Math.max(largest, scaled(e));
        }
        return largest;
    }

    private double scaled(int entry) {
        return Math.abs(scaling.scaled(model.columns.index(entry), model.rows.index(entry), model.rows.value(entry)));
    }
}
