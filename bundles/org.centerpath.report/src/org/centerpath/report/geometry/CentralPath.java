package org.centerpath.report.geometry;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;

/**
 * The minimisers of f(x)/μ − Σ ln sᵢ(x) as μ falls, from the analytic centre to the optimum. Here
 * f(x) = cᵀx + ½xᵀQx is the objective to minimise, and sᵢ is the slack of side i of the region.
 */
final class CentralPath {
    /** The ends of the range of μ, as multiples of how much f varies over the window. */
    private static final double FIRST_MU = 1e3;

    private static final double LAST_MU = 1e-6;
    /** Gives about ten points for each factor of ten in μ, so that the curve looks smooth. */
    private static final double MU_FACTOR = 0.8;

    private static final int MOST_STEPS = 200;
    /** A point is on the path if its Newton decrement λ is below this. */
    private static final double CENTRED = 1e-6;

    private final Region region;
    private final Vector2 c;
    private final SymmetricMatrix2 q;

    CentralPath(Problem problem, Region region) {
        this.region = region;
        double sign = problem.sense().sign();
        SparseMatrix hessian = problem.hessian();
        c = new Vector2(sign * problem.cost(0), sign * problem.cost(1));
        q = new SymmetricMatrix2(sign * hessian.get(0, 0), sign * hessian.get(0, 1), sign * hessian.get(1, 1));
    }

    /** Empty if there is no path: the region has no interior, or f is not convex, or the minimisers do not exist. */
    List<Vector2> points(Window window) {
        List<Vector2> polygon = region.polygon(window);
        var x = new Vector2(0, 0);
        for (Vector2 corner : polygon) {
            x = x.plus(1.0 / polygon.size(), corner);
        }
        var path = new ArrayList<Vector2>();
        if (polygon.isEmpty() || !region.isInterior(x) || !q.isPositiveSemidefinite()) {
            return path;
        }
        double variation = variation(window);
        for (double mu = FIRST_MU * variation; mu > LAST_MU * variation; mu *= MU_FACTOR) {
            Optional<Vector2> centre = centre(x, mu);
            if (centre.isEmpty()) {
                break;
            }
            x = centre.get();
            path.add(x);
        }
        return path;
    }

    /** Damped Newton steps of length 1/(1 + λ), which stay inside because the function is self-concordant. */
    Optional<Vector2> centre(Vector2 start, double mu) {
        Vector2 x = start;
        for (int step = 0; step < MOST_STEPS && region.isInterior(x); step++) {
            Vector2 gradient = region.barrierGradient(x).plus(1 / mu, c.plus(1, q.times(x)));
            SymmetricMatrix2 hessian = region.barrierHessian(x).plus(1 / mu, q);
            if (!hessian.isPositiveDefinite()) {
                break;
            }
            Vector2 newton = hessian.solve(gradient);
            double decrement = Math.sqrt(Math.abs(gradient.dot(newton)));
            if (decrement < CENTRED) {
                return Optional.of(x);
            }
            x = x.plus(-1 / (1 + decrement), newton);
        }
        return Optional.empty();
    }

    private double variation(Window window) {
        DoubleSummaryStatistics f = Stream.concat(window.corners().stream(), Stream.of(window.at(0.5, 0.5)))
                .mapToDouble(x -> x.dot(c.plus(0.5, q.times(x))))
                .summaryStatistics();
        return f.getMax() > f.getMin() ? f.getMax() - f.getMin() : 1;
    }
}
