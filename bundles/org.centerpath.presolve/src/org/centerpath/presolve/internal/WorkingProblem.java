package org.centerpath.presolve.internal;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import java.util.ArrayList;
import java.util.List;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.presolve.internal.LinkedMatrix.Lines;

/** A problem as the rules edit it, indexed as the original. Each edit queues the rows and columns that it affects. */
public final class WorkingProblem {
    public final Problem original;
    public final Lines rows;
    public final Lines columns;
    public final ActiveLines activeRows;
    public final ActiveLines activeColumns;
    public final Objective objective;
    public final Activities activities;

    private final LinkedMatrix matrix;
    private final Interval[] sides;
    private final Interval[] bounds;
    private final boolean[] hasNewBounds;
    private final List<Undo> undoStack = new ArrayList<>();

    public WorkingProblem(Problem problem) {
        original = problem;
        matrix = LinkedMatrix.of(problem.matrix());
        rows = matrix.rows;
        columns = matrix.columns;
        activeRows = new ActiveLines(rows);
        activeColumns = new ActiveLines(columns);
        objective = new Objective(problem, activeColumns);
        sides = intervals(problem.rowBounds());
        bounds = intervals(problem.bounds());
        activities = new Activities(matrix, sides, bounds);
        hasNewBounds = new boolean[bounds.length];
    }

    /** Neighbours with equal limits share one interval. */
    private static Interval[] intervals(Bounds limits) {
        var intervals = new Interval[limits.size()];
        Interval last = Interval.FREE;
        for (int k = 0; k < intervals.length; k++) {
            if (last.lower() != limits.lower(k) || last.upper() != limits.upper(k)) {
                last = Interval.of(limits.lower(k), limits.upper(k));
            }
            intervals[k] = last;
        }
        return intervals;
    }

    /** The number of rows and columns that are left. */
    public int size() {
        return activeRows.remaining() + activeColumns.remaining();
    }

    /** The limits of a row. */
    public Interval sides(int row) {
        return sides[row];
    }

    /** The limits of a variable. */
    public Interval bounds(int column) {
        return bounds[column];
    }

    /** The entry at a place, or {@link LinkedMatrix#NONE}. */
    public int find(int row, int column) {
        return matrix.find(row, column);
    }

    public void record(Undo undo) {
        undoStack.add(undo);
    }

    public void setSides(int row, Interval limits) {
        Interval old = sides[row];
        sides[row] = limits;
        activeRows.markChanged(row);
        if (old.has(1) != limits.has(1) || old.has(-1) != limits.has(-1)) {
            for (int e = rows.first(row); e != NONE; e = rows.next(e)) {
                activeColumns.markChanged(rows.index(e));
            }
        }
    }

    /** Sets a variable's bounds. Its rows are queued later, by {@link #propagateBounds}, once for many changes. */
    public void setBounds(int column, Interval limits) {
        bounds[column] = limits;
        hasNewBounds[column] = true;
        activities.boundsChanged(column);
        activeColumns.markChanged(column);
    }

    /** Queues a variable's rows if its bounds have changed. */
    public void propagateBounds(int column) {
        if (hasNewBounds[column]) {
            hasNewBounds[column] = false;
            for (int e = columns.first(column); e != NONE; e = columns.next(e)) {
                markRowChanged(columns.index(e));
            }
        }
    }

    /** Adds to an element of A. */
    public void add(int row, int column, double change) {
        matrix.add(row, column, change);
        markRowChanged(row);
        activeColumns.markChanged(column);
    }

    public void removeRow(int row) {
        activeRows.remove(row);
        for (int e = rows.first(row); e != NONE; e = rows.next(e)) {
            matrix.remove(e);
            activeColumns.markChanged(rows.index(e));
        }
    }

    public void removeColumn(int column) {
        activeColumns.remove(column);
        for (int e = columns.first(column); e != NONE; e = columns.next(e)) {
            matrix.remove(e);
            markRowChanged(columns.index(e));
        }
    }

    List<Undo> undoStack() {
        return undoStack;
    }

    private void markRowChanged(int row) {
        activities.rowChanged(row);
        activeRows.markChanged(row);
    }
}
