package org.centerpath.solver.ellipsoid.internal;

import java.util.Optional;
import org.centerpath.core.Progress;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.interior.InteriorPoint;
import org.centerpath.linalg.interior.Metric;
import org.centerpath.linalg.interior.NewtonPlane;
import org.centerpath.linalg.interior.Potential;
import org.centerpath.method.InteriorRun;
import org.centerpath.solver.ellipsoid.Subproblem;
import org.centerpath.solver.ellipsoid.TrustRegionSolver;

/** The iteration of §3.3: minimise the quadratic model of Φ over an inscribed ellipsoid, and step if Φ falls. */
final class PotentialReduction {
    /** How far a contributed solver may pass the radius through rounding. */
    private static final double LENGTH_SLACK = 1 + 1e-9;

    private final InteriorRun run;
    private final EllipsoidSettings settings;
    private final InteriorPoint point;
    private final Metric metric;
    private final PotentialSchedule schedule;
    private final Subspace.Span span;

    PotentialReduction(InteriorRun run, EllipsoidSettings settings, Workers workers) {
        this.run = run;
        this.settings = settings;
        point = new InteriorPoint(run.problem(), run.start());
        Optional<SparseMatrix> convexified = Convexification.of(run.problem().hessian(), run.context());
        metric = new Metric(point, convexified.orElse(run.problem().hessian()), workers, run.context());
        schedule = convexified.isPresent()
                ? new NonconvexSchedule(point)
                : new ConvexSchedule(run, point, settings.q(point.inequalities(), run.context()));
        span = convexified.isPresent() ? new KrylovSpan(metric) : Subspace.PLANE;
        if (settings.isPaper()) {
            run.extendPatience(Math.sqrt(1 + point.inequalities()) / Math.min(1, settings.radius()));
        }
    }

    void run() {
        Move last = Move.NONE;
        while (true) {
            Optional<NewtonPlane> plane = factorize();
            plane.ifPresent(schedule::updateMultipliers);
            boolean continues = run.continues(last.describe(schedule.progress()), schedule.pair(), schedule.gap());
            if (!continues || plane.isEmpty() || !schedule.hasPotential()) {
                break;
            }
            // Q(x) = ½ΔᵀHΔ + hᵀΔ, in coordinates where the ellipsoid is the sphere (3.3.4)
            Potential potential = schedule.potential();
            var model = new QuadraticModel(potential, span.of(potential, plane.get()));
            last = descend(potential, model);
            point.move(last.t, last.direction);
            metric.restoreRows();
            schedule.stepTaken(last.predicted);
        }
        schedule.reportFindings();
    }

    private Optional<NewtonPlane> factorize() {
        if (!schedule.hasPotential()) {
            return Optional.empty();
        }
        metric.factorize(schedule.potential().mu());
        return Optional.of(metric.plane(schedule.multipliers()));
    }

    /** Solves (3.3.1)–(3.3.2), with ever smaller radii until the step lowers the potential itself. */
    private Move descend(Potential potential, QuadraticModel model) {
        for (double r = settings.radius(); r >= settings.leastRadius() && model.isFinite(); r /= 2) {
            Subproblem subproblem = model.within(r);
            TrustRegionSolver.Step step = solve(subproblem);
            double[] direction = model.direction(step.delta());
            Potential.Ray ray = potential.along(direction);
            double t = settings.isPaper() ? 1 : lineSearch(ray);
            if (ray.change(t) < 0) {
                double length = t * Vectors.norm(ray.changes());
                return new Move(
                        direction, t, r, length, step.multiplier(), -subproblem.value(step.delta()), -ray.change(t));
            }
        }
        return new Move(new double[point.x().length], 0, 0, 0, Double.NaN, 0, 0);
    }

    /** Φ may have several minima along the ray, so the paper's step t = 1 is taken if it beats the one found. */
    private static double lineSearch(Potential.Ray ray) {
        double t = ray.minimiser();
        return ray.change(1) < ray.change(t) && Double.isFinite(ray.change(1)) ? 1 : t;
    }

    private TrustRegionSolver.Step solve(Subproblem subproblem) {
        TrustRegionSolver.Step step = settings.solver().solve(subproblem);
        if (step.delta().length != subproblem.gradient().length
                || !(Vectors.norm(step.delta()) <= LENGTH_SLACK * subproblem.radius())) {
            throw new StopException(Status.FAILED, "The trust-region solver returned a step outside its ellipsoid.");
        }
        return step;
    }

    /**
     * A step of t times a direction.
     *
     * @param length its length in the norm of the ellipsoid
     * @param predicted the fall of the quadratic model within the radius
     * @param decrease the fall of Φ
     */
    private record Move(
            double[] direction,
            double t,
            double radius,
            double length,
            double multiplier,
            double predicted,
            double decrease) {
        static final Move NONE = new Move(new double[0], Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0, Double.NaN);

        Progress describe(Progress progress) {
            return progress.withSteps(t, Double.NaN)
                    .withColumn("decrease", decrease)
                    .withColumn("radius", radius)
                    .withColumn("length", length)
                    .withColumn("multiplier", multiplier);
        }
    }
}
