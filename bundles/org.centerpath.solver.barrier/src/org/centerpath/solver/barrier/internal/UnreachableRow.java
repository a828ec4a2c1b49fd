package org.centerpath.solver.barrier.internal;

import java.util.Optional;
import org.centerpath.core.Bounds;
import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.SparseMatrix;

/**
 * A row that the bounds of its variables keep from reaching one of its sides is a Farkas certificate by itself. Presolve
 * often leaves such a row, and then no iteration is needed.
 */
final class UnreachableRow {
    /** A shortfall below this share of the side may be rounding error, and is left to the iteration. */
    private static final double CLEAR = 1e-6;

    private UnreachableRow() {}

    /** The verdict of infeasible, if the row with the greatest shortfall proves it on the user's model. */
    static Optional<Outcome> certificate(Problem problem, SolveContext context) {
        SparseMatrix a = problem.matrix();
        var least = new double[a.rows()];
        var most = new double[a.rows()];
        for (int j = 0; j < a.columns(); j++) {
            for (int k = a.begin(j), end = a.end(j); k < end; k++) {
                least[a.row(k)] += a.value(k) * problem.bounds().side(j, a.value(k));
                most[a.row(k)] += a.value(k) * problem.bounds().side(j, -a.value(k));
            }
        }
        Bounds sides = problem.rowBounds();
        int worst = -1;
        double greatest = CLEAR;
        for (int i = 0; i < a.rows(); i++) {
            double sign = most[i] < sides.lower(i) ? 1 : -1;
            double side = sides.side(i, sign);
            double shortfall = sign * (side - (sign > 0 ? most[i] : least[i])) / (1 + Math.abs(side));
            if (shortfall > greatest) {
                worst = i;
                greatest = shortfall;
            }
        }
        if (worst < 0) {
            return Optional.empty();
        }
        var y = new double[a.rows()];
        y[worst] = most[worst] < sides.lower(worst) ? 1 : -1;
        return Optional.<Outcome>of(new Outcome.Infeasible(y)).filter(claim -> context.verifies(claim));
    }
}
