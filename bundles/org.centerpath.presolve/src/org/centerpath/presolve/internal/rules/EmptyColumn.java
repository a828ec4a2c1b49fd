package org.centerpath.presolve.internal.rules;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.WorkingProblem;

/**
 * Fixes a variable that is in no row and no cross term of Q at its best value. One that is unbounded stays, as a ray.
 */
final class EmptyColumn {
    private EmptyColumn() {}

    static void apply(WorkingProblem model, int column) {
        double cost = model.objective.cost(column);
        double curvature = model.objective.separableCurvature(column);
        Interval bounds = model.bounds(column);
        if (curvature > 0) {
            FixedColumn.apply(model, column, bounds.nearest(-cost / curvature));
        } else if (model.objective.isLinear(column)) {
            FixedColumn.apply(model, column, cost == 0 ? bounds.nearest(0) : bounds.at(cost));
        }
    }
}
