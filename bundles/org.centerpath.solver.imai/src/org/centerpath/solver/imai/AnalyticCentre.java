package org.centerpath.solver.imai;

import java.util.Arrays;
import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.interior.InteriorPoint;
import org.centerpath.linalg.interior.Metric;
import org.centerpath.linalg.interior.Potential;
import org.centerpath.method.BigMProblem;
import org.centerpath.presolve.EqualityForm;
import org.centerpath.presolve.Scaling;

/** The analytic centre of §6: the point of a polytope at which the product of the slacks is largest. */
public final class AnalyticCentre {
    /** Newton's method needs far fewer steps, so this limit only ends a search for a centre that does not exist. */
    private static final int MAX_STEPS = 500;

    /**
     * Convergence is quadratic, so a step this short in the inscribed ellipsoid leaves an error near the last digit.
     */
    private static final double CENTRED = 1e-7;

    /** While the equations do not yet hold, a step may change a slack by this share, which keeps the slack positive. */
    private static final double DAMPING = 0.9;

    /** The equations count as met at this residual, relative to x. */
    private static final double FEASIBLE = 1e-9;

    /** A scaled slack beyond this factor of 1 shows that the region has no interior or is unbounded. */
    private static final double RANGE = 1e13;

    private AnalyticCentre() {}

    /**
     * The centre of a problem's feasible region. Each finite bound and each finite side of a row is one inequality;
     * equations and fixed variables only restrict the space. The objective plays no part.
     *
     * @param checkpoint can stop the work
     * @return nothing if the product has no maximum: no point meets the inequalities strictly, or a slack is unbounded
     */
    public static Optional<double[]> of(Problem problem, Checkpoint checkpoint) {
        if (problem.bounds().firstCrossed().isPresent()
                || problem.rowBounds().firstCrossed().isPresent()) {
            return Optional.empty();
        }
        int n = problem.variables();
        var scaling =
                new Scaling(problem.toDraft().hessian(SparseMatrix.zero(n, n)).build());
        var form = new EqualityForm(scaling.problem());
        var noDuals = new double[form.problem().constraints()];
        return centre(form.problem(), checkpoint)
                .map(x -> scaling.restorePoint(form.restorePoint(new Point(x, noDuals)))
                        .x());
    }

    /** Newton's method on Σ ln sᵢ, with Ax = b reached by the first step that is not damped. */
    private static Optional<double[]> centre(Problem form, Checkpoint checkpoint) {
        var point = new InteriorPoint(form, BigMProblem.pointInside(form.bounds(), 1));
        var noCosts = new double[form.variables()];
        try (var workers = new Workers(1)) {
            var metric = new Metric(point, form.hessian(), workers, checkpoint);
            for (int k = 0; k < MAX_STEPS && isInRange(point); k++) {
                boolean feasible = isFeasible(point);
                metric.factorize(1);
                double[] step = metric.solve(Vectors.scaled(-1, point.repulsion()), point.residual())
                        .x();
                double[] changes = point.relativeChanges(step);
                double t = feasible && Vectors.norm(changes) > DAMPING
                        ? new Potential(point, noCosts, Double.POSITIVE_INFINITY, 1)
                                .along(step)
                                .minimiser()
                        : Math.min(1, DAMPING / Vectors.normInf(changes));
                point.move(Math.min(t, 2), step);
                if (feasible && Vectors.norm(changes) <= CENTRED) {
                    return Optional.of(point.x());
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isFeasible(InteriorPoint point) {
        return Vectors.normInf(point.residual()) <= FEASIBLE * (1 + Vectors.normInf(point.x()));
    }

    private static boolean isInRange(InteriorPoint point) {
        return Arrays.stream(point.weights()).allMatch(w -> w == 0 || w < RANGE * RANGE && w > 1 / (RANGE * RANGE));
    }
}
