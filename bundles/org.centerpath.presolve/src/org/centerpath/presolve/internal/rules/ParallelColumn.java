package org.centerpath.presolve.internal.rules;

import static org.centerpath.presolve.internal.LinkedMatrix.NONE;

import java.util.Arrays;
import org.centerpath.core.Vectors;
import org.centerpath.presolve.internal.Interval;
import org.centerpath.presolve.internal.RoundOff;
import org.centerpath.presolve.internal.Undo;
import org.centerpath.presolve.internal.Values;
import org.centerpath.presolve.internal.WorkingProblem;

/**
 * Merges a column w that is λ times a column x, cost included, so that the kept variable stands for x + λw. This also
 * joins the halves of a split free variable. Where the costs differ, a column that can grow for ever dominates the
 * dearer ones, which are fixed.
 */
record ParallelColumn(int column, int kept, double lambda, Interval bounds, Interval keptBounds) implements Undo {
    static void applyToAll(WorkingProblem model) {
        var parallels = new Parallels(model.columns, model.rows);
        int[] groups = parallels.groups(column -> model.objective.isLinear(column) ? 0 : Double.NaN);
        if (Arrays.stream(groups).allMatch(group -> group == NONE)) {
            return;
        }
        int[] equals = parallels.groups(column -> groups[column] == NONE ? Double.NaN : model.objective.cost(column));
        for (int column = 0; column < equals.length; column++) {
            int kept = equals[column];
            if (kept != NONE && kept != column) {
                merge(model, column, kept, parallels.lead(column) / parallels.lead(kept));
            }
        }
        fixDominated(model, parallels, groups, 1);
        fixDominated(model, parallels, groups, -1);
    }

    private static void merge(WorkingProblem model, int column, int kept, double lambda) {
        double cost = model.objective.cost(column);
        Interval merged = model.bounds(kept).plus(lambda, model.bounds(column));
        if (RoundOff.vanishes(cost - lambda * model.objective.cost(kept), cost) && !merged.isHuge()) {
            model.record(new ParallelColumn(column, kept, lambda, model.bounds(column), model.bounds(kept)));
            model.setBounds(kept, merged);
            model.removeColumn(column);
        }
    }

    /** With every column divided by sign·lead, the cheapest of a group that has no upper bound dominates. */
    private static void fixDominated(WorkingProblem model, Parallels parallels, int[] groups, double sign) {
        double[] cheapest = Vectors.filled(groups.length, Double.POSITIVE_INFINITY);
        for (int j = 0; j < groups.length; j++) {
            double unit = sign * parallels.lead(j);
            if (groups[j] != NONE
                    && model.activeColumns.has(j)
                    && !model.bounds(j).has(-unit)) {
                cheapest[groups[j]] = Math.min(cheapest[groups[j]], model.objective.cost(j) / unit);
            }
        }
        for (int j = 0; j < groups.length; j++) {
            double unit = sign * parallels.lead(j);
            if (groups[j] != NONE
                    && model.activeColumns.has(j)
                    && model.objective.cost(j) / unit > cheapest[groups[j]]) {
                FixedColumn.apply(model, j, model.bounds(j).at(unit));
            }
        }
    }

    /** Any feasible split of x + λw is complementary. The one chosen keeps w as near to 0 as possible. */
    @Override
    public void undo(Values v) {
        double sum = v.x[kept];
        double w = v.clamp(0, bounds);
        double wanted = sum - lambda * w;
        v.x[kept] = v.clamp(wanted, keptBounds);
        v.x[column] = v.x[kept] == wanted ? w : v.clamp((sum - v.x[kept]) / lambda, bounds);
        v.z[column] = lambda * v.z[kept];
    }
}
