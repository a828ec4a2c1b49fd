package org.centerpath.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.Vertex;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Solution;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.simplex.LogicalForm;

/**
 * The linear program over all of a model's certificates of infeasibility, in scaled units:
 *
 * <pre>
 *   min Σw   subject to   Σ wₛ·(normal of side s) = 0,   Σ wₛ·(limit of side s) = 1,   w ≥ 0
 * </pre>
 *
 * A side is a row's or a variable's limit, as normalᵀx ≥ limit. The vertices are the irreducible conflicts (Gleeson
 * and Ryan, 1990), and the least Σw favours a conflict with few members.
 */
public final class AlternativeSystem {
    private final LogicalForm form;
    private final SparseMatrix rows;
    private final Triplets entries = new Triplets();
    private final List<Side> sides = new ArrayList<>();

    /** The lower (1) or upper (−1) limit of a variable of the logical form. */
    private record Side(int variable, int sign) {}

    private AlternativeSystem(Problem model) {
        form = new LogicalForm(model);
        rows = form.scaled().matrix().transpose();
        for (int k = 0; k < form.size(); k++) {
            add(new Side(k, 1), form.lower(k));
            add(new Side(k, -1), form.upper(k));
        }
    }

    /** The multipliers at the optimal vertex, if it is found. They are not yet verified. */
    public static Optional<double[]> certificate(Problem model, Function<Problem, Result> solve, Monitor monitor) {
        var alternative = new AlternativeSystem(model);
        return Vertex.of(solve.apply(alternative.problem()), monitor)
                .basis()
                .map(basis -> alternative.multipliers(basis.solution()));
    }

    private void add(Side side, double limit) {
        if (Double.isInfinite(limit)) {
            return;
        }
        int n = form.structurals();
        int k = side.variable();
        if (k < n) {
            entries.add(k, sides.size(), side.sign());
        } else {
            for (int e = rows.begin(k - n); e < rows.end(k - n); e++) {
                entries.add(rows.row(e), sides.size(), side.sign() * rows.value(e));
            }
        }
        entries.add(n, sides.size(), side.sign() * limit);
        sides.add(side);
    }

    private Problem problem() {
        var targets = new double[form.structurals() + 1];
        targets[form.structurals()] = 1;
        return Problem.draft(entries.toMatrix(targets.length, sides.size()))
                .costs(Vectors.filled(sides.size(), 1))
                .rowBounds(Bounds.of(targets, targets))
                .build();
    }

    private double[] multipliers(Solution solution) {
        var y = new double[rows.columns()];
        for (int s = 0; s < sides.size(); s++) {
            int k = sides.get(s).variable();
            if (k >= form.structurals()) {
                y[k - form.structurals()] += sides.get(s).sign() * solution.value(s) / form.unit(k);
            }
        }
        return y;
    }
}
