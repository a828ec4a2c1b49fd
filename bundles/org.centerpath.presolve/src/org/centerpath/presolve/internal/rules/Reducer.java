package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import org.centerpath.core.Checkpoint;
import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.Model;

/** Applies the rules until they find little more. */
public final class Reducer {
    private static final int LOOKS_PER_CHECK = 1024;

    private final Model model;
    private final Checkpoint checkpoint;
    private int looks;

    public Reducer(Model model, Checkpoint checkpoint) {
        this.model = model;
        this.checkpoint = checkpoint;
    }

    public void run() {
        settle();
        settle();
    }

    /** Works through the agendas with the rules that look at one row or one column. */
    private void settle() {
        model.rowAgenda.flush();
        model.columnAgenda.flush();
        int before;
        do {
            before = looks;
            for (int j = model.columnAgenda.poll(); j != NONE; j = model.columnAgenda.poll()) {
                count();
                lookAtColumn(j);
            }
            for (int i = model.rowAgenda.poll(); i != NONE; i = model.rowAgenda.poll()) {
                count();
                lookAtRow(i);
            }
        } while (looks != before);
    }

    private void lookAtRow(int row) {
        Interval range = model.activities.range(row);
        if (range.misses(model.sides(row))) {
            return;
        }
        if (model.rows.size(row) == 0) {
            model.removeRow(row);
        } else if (model.rows.size(row) == 1) {
            SingletonRow.apply(model, row);
        } else if (!RedundantRow.apply(model, row, range)) {
            ForcingRow.apply(model, row, range);
        }
    }

    private void lookAtColumn(int column) {
        model.announceBounds(column);
        if (model.bounds(column).isPoint()) {
            FixedColumn.apply(model, column, model.bounds(column));
        } else if (model.columns.size(column) == 0) {
            EmptyColumn.apply(model, column);
        }
    }

    private void count() {
        if (looks++ % LOOKS_PER_CHECK == 0) {
            checkpoint.check();
        }
    }
}
