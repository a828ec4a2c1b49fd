package org.centerpath.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Solution;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;

/**
 * The linear program whose optimum is the least total violation of a model's limits. Each limit gets a column with
 * cost 1 that stretches it: ±eᵢ for a row, and for a bound a copy of the variable's own column, so no row is added.
 * Limits that cross are swapped, since every value between them violates them by the same sum.
 */
public final class ElasticForm {
    private final Problem model;
    private final Problem problem;
    private final List<Stretch> stretches = new ArrayList<>();

    /** An added column, which moves a variable or a row's activity up (1) or down (−1). */
    private record Stretch(boolean isRow, int index, int sign) {}

    public ElasticForm(Problem model) {
        this.model = model;
        addStretches(true, model.rowBounds());
        addStretches(false, model.bounds());
        SparseMatrix a = model.matrix();
        int n = model.variables();
        var entries = new Triplets().add(0, 0, a);
        for (int s = 0; s < stretches.size(); s++) {
            Stretch stretch = stretches.get(s);
            if (stretch.isRow()) {
                entries.add(stretch.index(), n + s, -stretch.sign());
            } else {
                for (int k = a.begin(stretch.index()); k < a.end(stretch.index()); k++) {
                    entries.add(a.row(k), n + s, stretch.sign() * a.value(k));
                }
            }
        }
        var costs = new double[n + stretches.size()];
        Arrays.fill(costs, n, costs.length, 1);
        problem = Problem.draft(entries.toMatrix(a.rows(), costs.length))
                .costs(costs)
                .rowBounds(ordered(model.rowBounds(), a.rows()))
                .bounds(ordered(model.bounds(), costs.length))
                .build();
    }

    private void addStretches(boolean isRow, Bounds bounds) {
        for (int k = 0; k < bounds.size(); k++) {
            if (bounds.hasLower(k) && (isRow || bounds.lower(k) != 0)) {
                stretches.add(new Stretch(isRow, k, -1));
            }
            if (bounds.hasUpper(k)) {
                stretches.add(new Stretch(isRow, k, 1));
            }
        }
    }

    /** The limits with crossed ones swapped, and padded with [0, ∞) to a size. */
    private static Bounds ordered(Bounds bounds, int size) {
        var lower = new double[size];
        double[] upper = Vectors.filled(size, Double.POSITIVE_INFINITY);
        for (int k = 0; k < bounds.size(); k++) {
            lower[k] = Math.min(bounds.lower(k), bounds.upper(k));
            upper[k] = Math.max(bounds.lower(k), bounds.upper(k));
        }
        return Bounds.of(lower, upper);
    }

    public Problem problem() {
        return problem;
    }

    /** The values of the model's variables at a solution. */
    public double[] values(Solution solution) {
        double[] x = Arrays.copyOf(solution.point().x(), model.variables());
        for (int s = 0; s < stretches.size(); s++) {
            Stretch stretch = stretches.get(s);
            if (!stretch.isRow()) {
                x[stretch.index()] += stretch.sign() * solution.value(x.length + s);
            }
        }
        return x;
    }

    /** The rows whose limits a solution stretches, as opposed to those that it misses by a rounding error. */
    public BitSet stretchedRows(Solution solution) {
        var rows = new BitSet();
        for (int s = 0; s < stretches.size(); s++) {
            int i = stretches.get(s).index();
            if (stretches.get(s).isRow()
                    && (solution.value(model.variables() + s) > 0
                            || model.rowBounds().lower(i) > model.rowBounds().upper(i))) {
                rows.set(i);
            }
        }
        return rows;
    }
}
