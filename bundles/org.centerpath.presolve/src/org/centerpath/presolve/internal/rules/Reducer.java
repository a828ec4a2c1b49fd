package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import org.centerpath.core.Checkpoint;
import org.centerpath.presolve.internal.Equilibration;
import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.Model;

/**
 * Applies the rules until they find little more. Those that look at one row or column run from the agendas. Those
 * that sweep the whole matrix run in a bounded number of rounds, which keeps the work near linear.
 */
public final class Reducer {
    private static final int MOST_ROUNDS = 12;

    /** Another round follows only if the last one removed this share of the rows and columns. */
    private static final double PROGRESS = 0.01;

    private static final int LOOKS_PER_CHECK = 1024;

    private final Model model;
    private final Checkpoint checkpoint;
    private final Equilibration scaling;
    private final Pivots pivots;
    private int looks;

    public Reducer(Model model, Checkpoint checkpoint) {
        this.model = model;
        this.checkpoint = checkpoint;
        scaling = Equilibration.geometric(model.original.matrix());
        pivots = new Pivots(model, scaling);
    }

    public void run() {
        settle();
        sweepWhileItPays();
        // Slacks wait until now, as each turns an equation that could have been a pivot row into an inequality.
        int before = model.size();
        SlackColumn.applyToAll(model);
        DominatedRows.applyToAll(model);
        settle();
        if (hasProgressed(before)) {
            sweepWhileItPays();
        }
        DependentEquations.applyToAll(model, scaling, checkpoint);
        settle();
    }

    private void sweepWhileItPays() {
        int before = Integer.MAX_VALUE;
        for (int round = 0; round < MOST_ROUNDS && hasProgressed(before); round++) {
            before = model.size();
            ParallelColumn.applyToAll(model);
            checkpoint.check();
            ParallelRow.applyToAll(model);
            checkpoint.check();
            DominatedColumns.applyToAll(model);
            settle();
            for (int column = 0; column < model.columns.count(); column++) {
                if (model.columns.size(column) > 0) {
                    count();
                    FreeColumn.apply(model, pivots, column);
                }
            }
            settle();
        }
    }

    private boolean hasProgressed(int before) {
        return before - model.size() > PROGRESS * before;
    }

    private void settle() {
        model.rowAgenda.flush();
        model.columnAgenda.flush();
        int before;
        do {
            before = looks;
            for (int i = model.rowAgenda.poll(); i != NONE; i = model.rowAgenda.poll()) {
                count();
                lookAtRow(i);
            }
            for (int j = model.columnAgenda.poll(); j != NONE; j = model.columnAgenda.poll()) {
                count();
                lookAtColumn(j);
            }
        } while (looks != before);
    }

    private void lookAtRow(int row) {
        Interval range = model.activities.range(row);
        if (range.misses(model.sides(row))) {
            return;
        }
        int size = model.rows.size(row);
        if (size == 0) {
            model.removeRow(row);
        } else if (size == 1) {
            SingletonRow.apply(model, row);
        } else if (!RedundantRow.apply(model, row, range)
                && !ForcingRow.apply(model, row, range)
                && size == 2
                && model.sides(row).isPoint()) {
            DoubletonEquation.apply(model, pivots, row);
        }
    }

    private void lookAtColumn(int column) {
        model.announceBounds(column);
        if (model.bounds(column).isPoint()) {
            FixedColumn.apply(model, column, model.bounds(column));
        } else if (model.columns.size(column) == 0) {
            EmptyColumn.apply(model, column);
        } else if (!UnlockedColumn.apply(model, column) && model.columns.size(column) == 1) {
            FreeColumn.apply(model, pivots, column);
        }
    }

    private void count() {
        if (looks++ % LOOKS_PER_CHECK == 0) {
            checkpoint.check();
        }
    }
}
