package org.centerpath.service.centre;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.interior.DualPoint;
import org.centerpath.linalg.interior.InteriorPoint;
import org.centerpath.linalg.interior.Metric;
import org.centerpath.linalg.interior.Potential;
import org.centerpath.presolve.EqualityForm;
import org.centerpath.presolve.Scaling;

/**
 * Newton's method on Σ ln sᵢ over a feasible region. The rows hold from the first step that is not damped. Only a point
 * that meets the {@link CentreConditions} on the problem as given is returned.
 */
public final class CentreNewton {
    /** Newton's method needs far fewer steps, so this limit only ends a search for a centre that does not exist. */
    private static final int MAX_STEPS = 500;

    /**
     * Convergence is quadratic, so a step this short in the inscribed ellipsoid leaves an error near the last digit.
     */
    private static final double CENTRED = 1e-7;

    /** While the equations do not yet hold, a step may change a slack by this share, which keeps the slack positive. */
    private static final double DAMPING = 0.9;

    /** A longer multiple of Newton's step would magnify its error in the equations. */
    private static final double LONGEST = 2;

    /** The equations count as met at this residual, relative to x. */
    private static final double FEASIBLE = 1e-9;

    /** A smaller scaled slack may be owed to rounding in the rows alone, so the region has no interior. */
    private static final double LEAST_SLACK = 1e-13;

    /** A larger scaled slack shows that the region is unbounded. */
    private static final double LARGEST_SLACK = 1e25;

    /** The largest error in the {@link CentreConditions} that a centre may have. */
    private static final double TOLERANCE = 1e-6;

    /** Newton's equations are multiplied until their diagonal is at least this, far above the regularisation. */
    private static final double LEAST_DIAGONAL = 1e-6;

    private final Problem problem;
    private final Scaling scaling;
    private final EqualityForm form;

    /** Takes the region of a problem that has no crossed bounds. */
    public CentreNewton(Problem problem) {
        this.problem = problem;
        int n = problem.variables();
        scaling = new Scaling(problem.toDraft()
                .costs(new double[n])
                .hessian(SparseMatrix.zero(n, n))
                .constant(0)
                .build());
        form = new EqualityForm(scaling.problem());
    }

    /** The scaled region, with no objective and with the problem's own variables and rows. */
    Problem region() {
        return scaling.problem();
    }

    /** The centre, from a start that need not meet the rows. */
    public Optional<Centre.Verified> centre(int threads, Checkpoint checkpoint) {
        return iterate(InteriorPoint.inside(form.problem().bounds(), 1), threads, checkpoint);
    }

    /** The same from an interior point of the {@link #region}. */
    Optional<Centre.Verified> centreFrom(double[] start, int threads, Checkpoint checkpoint) {
        return iterate(form.transformStart(start).orElseThrow(), threads, checkpoint);
    }

    private Optional<Centre.Verified> iterate(double[] start, int threads, Checkpoint checkpoint) {
        var point = new InteriorPoint(form.problem(), start);
        try (var workers = new Workers(threads)) {
            var metric = new Metric(point, form.problem().hessian(), workers, checkpoint);
            for (int k = 0; k < MAX_STEPS && isInRange(point); k++) {
                boolean feasible = isFeasible(point);
                double mu = Arrays.stream(point.weights())
                        .map(weight -> weight > 0 ? LEAST_DIAGONAL / weight : 1)
                        .reduce(1, Math::max);
                metric.factorize(mu);
                DualPoint step = metric.solve(Vectors.scaled(-mu, point.repulsion()), point.residual());
                double[] changes = point.relativeChanges(step.x());
                double t = Math.min(1, DAMPING / Vectors.normInf(changes));
                if (feasible && Vectors.norm(changes) > DAMPING) {
                    var barrier = new Potential(point, form.problem().costs(), Double.POSITIVE_INFINITY, 1);
                    t = Math.min(LONGEST, barrier.along(step.x()).minimiser());
                }
                point.move(t, step.x());
                if (feasible && Vectors.norm(changes) <= CENTRED) {
                    return verified(restored(point.x(), Vectors.scaled(1 / mu, step.y())));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Centre.Verified> verified(Point claim) {
        var conditions = new CentreConditions(problem, claim);
        return conditions.error() <= TOLERANCE
                ? Optional.of(new Centre.Verified(claim.x(), conditions.logSlacks(), conditions.error()))
                : Optional.empty();
    }

    /** Scaling only adds a constant to Σ ln sᵢ, so the unit of the objective is taken out of the multipliers. */
    private Point restored(double[] x, double[] y) {
        return scaling.restorePoint(
                form.restorePoint(new Point(x, Vectors.scaled(1 / scaling.restoreObjective(1), y))));
    }

    private static boolean isFeasible(InteriorPoint point) {
        return Vectors.normInf(point.residual()) <= FEASIBLE * (1 + Vectors.normInf(point.x()));
    }

    private static boolean isInRange(InteriorPoint point) {
        return IntStream.range(0, point.problem().variables())
                .filter(j -> !point.problem().bounds().isFree(j))
                .mapToDouble(j -> point.slack(j, point.nearSide(j)))
                .allMatch(slack -> LEAST_SLACK < slack && slack < LARGEST_SLACK);
    }
}
