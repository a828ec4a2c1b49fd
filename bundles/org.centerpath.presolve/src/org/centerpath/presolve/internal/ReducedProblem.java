package org.centerpath.presolve.internal;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import java.util.function.IntFunction;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;

/** Packs the rows and columns that presolve has left into a problem. */
record ReducedProblem(WorkingProblem model, KeptIndices rows, KeptIndices columns) {
    Problem problem() {
        Problem original = model.original;
        return original.toDraft()
                .matrix(matrix())
                .hessian(original.hessian().select(columns.indices(), columns.indices()))
                .costs(columns.gather(model.objective.costs()))
                .constant(model.objective.constant())
                .rowBounds(limits(rows, i -> model.sides(i)))
                .bounds(limits(columns, j -> model.bounds(j)))
                .constraintNames(rows.gather(original.constraintNames()))
                .variableNames(columns.gather(original.variableNames()))
                .build();
    }

    private SparseMatrix matrix() {
        int[] places = rows.places();
        int nonzeros = 0;
        for (int column : columns.indices()) {
            nonzeros += model.columns.size(column);
        }
        var entries = new Triplets(nonzeros);
        for (int j = 0; j < columns.size(); j++) {
            for (int e = model.columns.first(columns.indices()[j]); e != NONE; e = model.columns.next(e)) {
                entries.add(places[model.columns.index(e)], j, model.columns.value(e));
            }
        }
        return entries.toMatrix(rows.size(), columns.size());
    }

    private static Bounds limits(KeptIndices kept, IntFunction<Interval> limitsOf) {
        var lower = new double[kept.size()];
        var upper = new double[kept.size()];
        for (int k = 0; k < lower.length; k++) {
            Interval limits = limitsOf.apply(kept.indices()[k]);
            lower[k] = limits.lower();
            upper[k] = limits.upper();
        }
        return Bounds.of(lower, upper);
    }
}
