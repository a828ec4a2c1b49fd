package org.centerpath.solver.imai.internal;

import java.util.Optional;
import org.centerpath.core.Problem;
import org.centerpath.core.Vectors;
import org.centerpath.core.precision.PreciseVector;
import org.centerpath.core.precision.Sums;
import org.centerpath.linalg.interior.DualPoint;
import org.centerpath.linalg.interior.InteriorPoint;
import org.centerpath.linalg.interior.Metric;
import org.centerpath.linalg.interior.NewtonPlane;
import org.centerpath.linalg.interior.Potential;

/**
 * Follows the minimisers x̂(c₀), of which the theorems of §4 and §7 speak. The algorithm itself seldom ends near one,
 * and there is none once c₀ is the optimum. By Lemma 2.1, x̂(c₀) also minimises cᵀx/μ − Σ ln sᵢ for μ = c(x̂, c₀)/(m + 1).
 * So Newton's method on that function finds it, and a falling μ stands for a rising c₀.
 */
final class MinimiserPath {
    /** Newton's decrement at which the ellipsoid is hardly larger than at x̂(c₀) itself. */
    private static final double CENTRED = 0.05;

    /** Newton's decrement at which μ may fall. */
    private static final double NEAR = 2;

    /** The share of μ that then remains. */
    private static final double FALL = 0.05;

    /** A minimiser that takes more steps than this is out of reach of the solves' precision. */
    private static final int MOST_STEPS = 40;

    private final InteriorPoint point;
    private final Metric metric;
    private final double firstMu;
    private double[] y;

    /** A point near x̂(c₀): its ellipsoid, and the metric that is factorised there. */
    record Minimiser(OptimalEllipsoid ellipsoid, Metric metric) {}

    /** Starts at an iterate, which it will move. */
    MinimiserPath(PenaltyIterate at) {
        point = at.point();
        metric = at.metric();
        y = at.bound().best().y();
        firstMu = at.bound().provedGap() / (point.inequalities() + 1);
    }

    /** Follows the path to the minimiser with this μ. */
    Optional<Minimiser> follow(double lastMu) {
        double mu = Double.isFinite(firstMu) ? Math.max(firstMu, lastMu) : lastMu;
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            metric.factorize(mu);
            NewtonPlane plane = metric.plane(multipliers());
            DualPoint newton = plane.affine().plus(1, plane.centring());
            double decrement = Vectors.norm(point.relativeChanges(newton.x()));
            if (!Double.isFinite(decrement)) {
                break;
            }
            DualPoint estimate = plane.here().plus(1, newton);
            y = estimate.y();
            if (mu == lastMu && decrement <= CENTRED) {
                return Optional.of(new OptimalEllipsoid(point, plane))
                        .filter(found -> found.exists())
                        .map(found -> new Minimiser(found, metric));
            }
            if (mu > lastMu && decrement <= NEAR) {
                mu = Math.max(lastMu, FALL * mu);
                newton = plane.centring().plus(plane.mu() / mu, plane.affine());
                steps = 0;
            }
            var barrier = new Potential(point, estimate.z(), Double.POSITIVE_INFINITY, mu);
            point.move(barrier.along(newton.x()).minimiser(), newton.x());
            metric.restoreRows();
        }
        return Optional.empty();
    }

    /** The reduced costs of inactive inequalities are as small as μ, so they are summed in twice the precision. */
    private DualPoint multipliers() {
        Problem problem = point.problem();
        Sums z = new Sums(problem.costs()).addTransposeTimes(-1, problem.matrix(), PreciseVector.of(y));
        return new DualPoint(point.x(), y, z.values());
    }
}
