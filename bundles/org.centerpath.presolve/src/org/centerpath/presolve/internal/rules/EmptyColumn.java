package org.centerpath.presolve.internal.rules;

import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.Model;

/** A variable in no row and in no product with another takes its best value. One that has none stays, as a ray. */
final class EmptyColumn {
    private EmptyColumn() {}

    static void apply(Model model, int column) {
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
