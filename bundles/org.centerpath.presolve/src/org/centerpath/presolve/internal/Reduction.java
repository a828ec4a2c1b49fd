package org.centerpath.presolve.internal;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;

/** Packs what is left of a model into a problem. */
final class Reduction {
    private final Model model;
    private final int[] rows;
    private final int[] columns;

    Reduction(Model model, int[] rows, int[] columns) {
        this.model = model;
        this.rows = rows;
        this.columns = columns;
    }

    Problem problem() {
        Problem original = model.original;
        var costs = new double[columns.length];
        var bounds = new Interval[columns.length];
        for (int j = 0; j < columns.length; j++) {
            costs[j] = model.objective.cost(columns[j]);
            bounds[j] = model.bounds(columns[j]);
        }
        var sides = new Interval[rows.length];
        for (int i = 0; i < rows.length; i++) {
            sides[i] = model.sides(rows[i]);
        }
        return original.toDraft()
                .matrix(matrix())
                .hessian(hessian())
                .costs(costs)
                .constant(model.objective.constant())
                .rowBounds(limits(sides))
                .bounds(limits(bounds))
                .constraintNames(names(original.constraintNames(), rows))
                .variableNames(names(original.variableNames(), columns))
                .build();
    }

    private SparseMatrix matrix() {
        int[] position = positions(rows, model.rows.count());
        int nonzeros = 0;
        for (int column : columns) {
            nonzeros += model.columns.size(column);
        }
        var entries = new Triplets(nonzeros);
        for (int j = 0; j < columns.length; j++) {
            for (int e = model.columns.first(columns[j]); e != NONE; e = model.columns.next(e)) {
                entries.add(position[model.columns.index(e)], j, model.columns.value(e));
            }
        }
        return entries.toMatrix(rows.length, columns.length);
    }

    private SparseMatrix hessian() {
        SparseMatrix q = model.original.hessian();
        int[] position = positions(columns, q.columns());
        var entries = new Triplets(q.nonzeros());
        for (int j = 0; j < columns.length; j++) {
            for (int k = q.begin(columns[j]); k < q.end(columns[j]); k++) {
                if (position[q.row(k)] != NONE) {
                    entries.add(position[q.row(k)], j, q.value(k));
                }
            }
        }
        return entries.toMatrix(columns.length, columns.length);
    }

    private static int[] positions(int[] kept, int count) {
        var positions = new int[count];
        Arrays.fill(positions, NONE);
        for (int k = 0; k < kept.length; k++) {
            positions[kept[k]] = k;
        }
        return positions;
    }

    private static Bounds limits(Interval[] intervals) {
        var lower = new double[intervals.length];
        var upper = new double[intervals.length];
        for (int k = 0; k < intervals.length; k++) {
            lower[k] = intervals[k].lower();
            upper[k] = intervals[k].upper();
        }
        return Bounds.of(lower, upper);
    }

    private static List<String> names(List<String> all, int[] kept) {
        var names = new ArrayList<String>(kept.length);
        for (int index : kept) {
            names.add(all.get(index));
        }
        return names;
    }
}
