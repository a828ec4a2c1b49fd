package org.centerpath.presolve.internal;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import java.util.ArrayList;
import java.util.List;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.presolve.internal.LinkedMatrix.Lines;

/** A problem as the rules edit it, indexed as the original. Each edit puts what it affects on the agendas. */
public final class Model {
    public final Problem original;
    public final Lines rows;
    public final Lines columns;
    public final Agenda rowAgenda;
    public final Agenda columnAgenda;
    public final Objective objective;
    public final Activities activities;

    private final LinkedMatrix matrix;
    private final Interval[] sides;
    private final Interval[] bounds;
    private final boolean[] unannounced;
    private final List<Undo> trail = new ArrayList<>();

    public Model(Problem problem) {
        original = problem;
        matrix = LinkedMatrix.of(problem.matrix());
        rows = matrix.rows;
        columns = matrix.columns;
        rowAgenda = new Agenda(rows);
        columnAgenda = new Agenda(columns);
        objective = new Objective(problem, columnAgenda);
        sides = intervals(problem.rowBounds());
        bounds = intervals(problem.bounds());
        activities = new Activities(matrix, sides, bounds);
        unannounced = new boolean[bounds.length];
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
        return rowAgenda.remaining() + columnAgenda.remaining();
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
        trail.add(undo);
    }

    public void setSides(int row, Interval limits) {
        Interval old = sides[row];
        sides[row] = limits;
        rowAgenda.touch(row);
        if (old.has(1) != limits.has(1) || old.has(-1) != limits.has(-1)) {
            for (int e = rows.first(row); e != NONE; e = rows.next(e)) {
                columnAgenda.touch(rows.index(e));
            }
        }
    }

    /** Sets a variable's bounds. Its rows hear of it at {@link #announceBounds}, once for many changes. */
    public void setBounds(int column, Interval limits) {
        bounds[column] = limits;
        unannounced[column] = true;
        activities.boundsChanged(column);
        columnAgenda.touch(column);
    }

    /** Puts a variable's rows on the agenda if its bounds have changed. */
    public void announceBounds(int column) {
        if (unannounced[column]) {
            unannounced[column] = false;
            for (int e = columns.first(column); e != NONE; e = columns.next(e)) {
                touchRow(columns.index(e));
            }
        }
    }

    /** Adds to an element of A. */
    public void add(int row, int column, double change) {
        matrix.add(row, column, change);
        touchRow(row);
        columnAgenda.touch(column);
    }

    public void removeRow(int row) {
        rowAgenda.remove(row);
        for (int e = rows.first(row); e != NONE; e = rows.next(e)) {
            matrix.remove(e);
            columnAgenda.touch(rows.index(e));
        }
    }

    public void removeColumn(int column) {
        columnAgenda.remove(column);
        for (int e = columns.first(column); e != NONE; e = columns.next(e)) {
            matrix.remove(e);
            touchRow(columns.index(e));
        }
    }

    List<Undo> trail() {
        return trail;
    }

    private void touchRow(int row) {
        activities.rowChanged(row);
        rowAgenda.touch(row);
    }
}
