package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import org.centerpath.core.Checkpoint;
import org.centerpath.presolve.internal.Equilibration;
import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.WorkingProblem;

/**
 * Applies the rules until they find little more. The rules for one row or column run from the queues of changed lines.
 * The rules that sweep the whole matrix run in a bounded number of rounds, which keeps the work near linear.
 */
public final class Reducer {
    private static final int MOST_ROUNDS = 12;

    /** A round costs a pass over the matrix, so another follows only if this share of the rows and columns went. */
    private static final double PROGRESS = 0.01;

    private static final int VISITS_PER_CHECK = 1024;

    private final WorkingProblem model;
    private final Checkpoint checkpoint;
    private final Equilibration scaling;
    private final PivotPolicy pivots;
    private int visits;

    /** Whether a row plainly cannot be met. The verdict is then settled, and further rules would only cost time. */
    private boolean isInfeasible;

    public Reducer(WorkingProblem model, Checkpoint checkpoint) {
        this.model = model;
        this.checkpoint = checkpoint;
        scaling = Equilibration.geometric(model.original.matrix());
        pivots = new PivotPolicy(model, scaling);
    }

    public void run() {
        drainQueues();
        sweepWhileShrinking();
        if (isInfeasible) {
            return;
        }
        // Slacks wait until now, as each turns an equation that could have been a pivot row into an inequality.
        int before = model.size();
        SlackColumn.applyToAll(model);
        checkpoint.check();
        DominatedRows.applyToAll(model);
        drainQueues();
        if (hasShrunk(before)) {
            sweepWhileShrinking();
        }
        DependentEquations.applyToAll(model, scaling, checkpoint);
        drainQueues();
    }

    private void sweepWhileShrinking() {
        int before = Integer.MAX_VALUE;
        for (int round = 0; round < MOST_ROUNDS && !isInfeasible && hasShrunk(before); round++) {
            before = model.size();
            ParallelColumn.applyToAll(model);
            checkpoint.check();
            ParallelRow.applyToAll(model);
            checkpoint.check();
            DominatedColumns.applyToAll(model);
            drainQueues();
            for (int column = 0; column < model.columns.count(); column++) {
                if (model.columns.size(column) > 0) {
                    countVisit();
                    FreeColumn.apply(model, pivots, column);
                }
            }
            drainQueues();
        }
    }

    private boolean hasShrunk(int before) {
        return before - model.size() > PROGRESS * before;
    }

    private void drainQueues() {
        checkpoint.check();
        model.activeRows.queueAllChanged();
        model.activeColumns.queueAllChanged();
        int before;
        do {
            before = visits;
            for (int i = model.activeRows.poll(); i != NONE; i = model.activeRows.poll()) {
                countVisit();
                reduceRow(i);
            }
            for (int j = model.activeColumns.poll(); j != NONE; j = model.activeColumns.poll()) {
                countVisit();
                reduceColumn(j);
            }
        } while (visits != before);
    }

    private void reduceRow(int row) {
        Interval range = model.activities.range(row);
        if (range.misses(model.sides(row))) {
            isInfeasible |= range.missesPlainly(model.sides(row));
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

    private void reduceColumn(int column) {
        model.propagateBounds(column);
        if (model.bounds(column).isPoint()) {
            FixedColumn.apply(model, column, model.bounds(column));
        } else if (model.columns.size(column) == 0) {
            EmptyColumn.apply(model, column);
        } else if (!UnlockedColumn.apply(model, column) && model.columns.size(column) == 1) {
            FreeColumn.apply(model, pivots, column);
        }
    }

    private void countVisit() {
        if (visits++ % VISITS_PER_CHECK == 0) {
            checkpoint.check();
        }
    }
}
