package org.centerpath.solver.ellipsoid.internal;

import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.interior.DualPoint;
import org.centerpath.linalg.interior.InteriorPoint;
import org.centerpath.linalg.interior.LowerBound;
import org.centerpath.linalg.interior.NewtonPlane;
import org.centerpath.linalg.interior.Potential;

/**
 * A non-convex problem has no bound that a local optimum would meet, so Φ is the potential's limit f/μ − Σ ln sᵢ for
 * large q. The parameter μ falls each time the subproblem predicts next to no fall of Φ. By Lemma 3.6.1 negative
 * curvature always predicts a fall, so the iterates pass every saddle.
 */
final class NonconvexSchedule implements PotentialSchedule {
    /** A predicted fall below this, at a radius near 1, marks a second-order stationary point of Φ. */
    private static final double STATIONARY = 0.01;

    /** The share of μ that remains. A moderate fall leaves the next stationary point a few steps away. */
    private static final double FALL = 0.2;

    private final InteriorPoint point;
    private DualPoint dual;
    private double mu;
    private boolean isStationary;

    NonconvexSchedule(InteriorPoint point) {
        this.point = point;
        Problem problem = point.problem();
        dual = DualPoint.of(problem, point.x(), new double[problem.constraints()]);
        // μ starts below the mean change of f on the way to a near bound, so that the barrier keeps near the start.
        for (int j = 0; j < problem.variables(); j++) {
            double room = Math.min(point.slack(j, point.nearSide(j)), 1 + Math.abs(dual.x()[j]));
            mu += room
                    * (Math.abs(dual.z()[j]) + room * Math.abs(problem.hessian().get(j, j)));
        }
        mu = FALL * (mu > 0 ? mu : 1) / point.inequalities();
    }

    @Override
    public Potential potential() {
        return new Potential(point, multipliers().z(), Double.POSITIVE_INFINITY, isStationary ? FALL * mu : mu);
    }

    @Override
    public DualPoint multipliers() {
        return LowerBound.movedHere(point, dual);
    }

    @Override
    public void updateMultipliers(NewtonPlane plane) {
        // The multipliers of Newton's step for the μ that brought the point here, with the reduced costs of the point.
        double[] change = plane.affine().plus(mu / plane.mu(), plane.centring()).y();
        double[] y = plane.here().y().clone();
        double[] z = plane.here().z().clone();
        Vectors.add(1, change, y);
        point.problem().matrix().addTransposeTimes(-1, change, z);
        dual = new DualPoint(point.x(), y, z);
    }

    @Override
    public void stepTaken(double predicted) {
        mu = potential().mu();
        isStationary = predicted < STATIONARY;
    }

    @Override
    public double gap() {
        return isStationary ? point.inequalities() * mu : Double.POSITIVE_INFINITY;
    }

    @Override
    public Point pair() {
        return new Point(point.x(), dual.y());
    }

    @Override
    public Progress progress() {
        Potential potential = potential();
        return Progress.of(point.objective(), Double.NaN)
                .withResiduals(Vectors.normInf(point.residual()), Double.NaN)
                .withMu(potential.mu())
                .withColumn("potential", potential.value());
    }
}
