package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import org.centerpath.core.Checkpoint;
import org.centerpath.presolve.internal.Equilibration;
import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.LinkedMatrix;
import org.centerpath.presolve.internal.LinkedMatrix.Lines;
import org.centerpath.presolve.internal.WorkingProblem;

/**
 * Removes the equations that follow from the others, and gives them the dual 0. Gaussian elimination on a scaled copy
 * finds them, shortest column first, until a work limit. A dependent equation whose right-hand side disagrees stays, so
 * that the solver can prove infeasibility.
 */
final class DependentEquations {
    /** A pivot is at least this share of the largest entry in its column, as is usual in threshold pivoting. */
    private static final double THRESHOLD = 0.1;

    /** The work is kept linear in the entries, since a solver can cope with the dependent rows that remain. */
    private static final int WORK_PER_ENTRY = 10;

    private static final int LEAST_WORK = 10_000;
    private static final int PIVOTS_PER_CHECK = 256;
    private static final Interval ZERO = Interval.of(0, 0);

    private final WorkingProblem model;
    private final LinkedMatrix matrix;
    private final Lines rows;
    private final Lines columns;
    private final Interval[] rhs;
    private long work = LEAST_WORK;

    private DependentEquations(WorkingProblem model, Equilibration scaling, int entries) {
        this.model = model;
        matrix = new LinkedMatrix(model.rows.count(), model.columns.count(), entries);
        rows = matrix.rows;
        columns = matrix.columns;
        rhs = new Interval[rows.count()];
        work += (long) WORK_PER_ENTRY * entries;
        for (int i = 0; i < rhs.length; i++) {
            if (model.sides(i).isPoint()) {
                rhs[i] = model.sides(i).times(scaling.rows()[i]);
                for (int e = model.rows.first(i); e != NONE; e = model.rows.next(e)) {
                    matrix.insert(i, model.rows.index(e), scaling.scaled(i, model.rows.index(e), model.rows.value(e)));
                }
            }
        }
    }

    static void applyToAll(WorkingProblem model, Equilibration scaling, Checkpoint checkpoint) {
        int entries = 0;
        for (int i = 0; i < model.rows.count(); i++) {
            entries += model.sides(i).isPoint() ? model.rows.size(i) : 0;
        }
        if (entries > 0) {
            new DependentEquations(model, scaling, entries).run(checkpoint);
        }
    }

    private void run(Checkpoint checkpoint) {
        var queue = new ShortestFirst(columns);
        int pivots = 0;
        for (int column = queue.shortest(); column != NONE && work > 0; column = queue.shortest()) {
            if (pivots++ % PIVOTS_PER_CHECK == 0) {
                checkpoint.check();
            }
            int pivot = choosePivot(column);
            for (int e = columns.first(column); e != NONE && work > 0; e = columns.next(e)) {
                if (e != pivot) {
                    eliminate(e, pivot);
                }
            }
            for (int e = rows.first(columns.index(pivot)); e != NONE; e = rows.next(e)) {
                matrix.remove(e);
                queue.update(rows.index(e));
            }
        }
    }

    /** The entry in the shortest row, among those that are large enough. */
    private int choosePivot(int column) {
        double largest = 0;
        for (int e = columns.first(column); e != NONE; e = columns.next(e)) {
            largest = Math.max(largest, Math.abs(columns.value(e)));
        }
        int pivot = columns.first(column);
        int shortest = Integer.MAX_VALUE;
        for (int e = columns.first(column); e != NONE; e = columns.next(e)) {
            if (Math.abs(columns.value(e)) >= THRESHOLD * largest && rows.size(columns.index(e)) < shortest) {
                pivot = e;
                shortest = rows.size(columns.index(e));
            }
        }
        return pivot;
    }

    private void eliminate(int entry, int pivot) {
        int target = columns.index(entry);
        int source = columns.index(pivot);
        double multiple = -columns.value(entry) / columns.value(pivot);
        matrix.remove(entry);
        for (int e = rows.first(source); e != NONE; e = rows.next(e)) {
            if (e != pivot) {
                work -= Math.min(rows.size(target), columns.size(rows.index(e)));
                matrix.add(target, rows.index(e), multiple * rows.value(e));
            }
        }
        rhs[target] = rhs[target].plus(multiple, rhs[source]);
        if (rows.size(target) == 0 && !rhs[target].misses(ZERO)) {
            model.removeRow(target);
        }
    }
}
