package org.centerpath.solver.imai.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.centerpath.core.Point;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.interior.DualLine;
import org.centerpath.linalg.interior.InteriorPoint;
import org.centerpath.linalg.interior.LowerBound;
import org.centerpath.linalg.interior.Metric;
import org.centerpath.linalg.interior.NewtonPlane;
import org.centerpath.linalg.interior.Potential;
import org.centerpath.method.InteriorRun;
import org.centerpath.solver.imai.LowerBoundRule;

/** The iterate x and the bound c₀. The factor and the basis at x are brought up to date only on demand. */
final class PenaltyIterate implements LowerBoundRule.Iterate {
    /** A fixed c₀ is set aside once the objective comes this near to it, relatively, or passes it. */
    private static final double REACHED = 1e-11;

    /** Newton's decrement at which the iterate counts as x̂(c₀). */
    private static final double MINIMISED = 1e-7;

    /** A step this short in the inscribed ellipsoid shows that Newton's method has converged. */
    private static final double SHORT_STEP = 1e-2;

    private final InteriorRun run;
    private final Workers workers;
    private final InteriorPoint point;
    private final LowerBound bound;
    private OptionalDouble fixed;
    private Optional<Metric> metric = Optional.empty();
    private Optional<NewtonPlane> plane = Optional.empty();
    private Optional<BasisForm> basis = Optional.empty();
    private Optional<BasisForm> canonical = Optional.empty();
    private boolean isBasisCurrent;
    private double lastLength = Double.POSITIVE_INFINITY;

    PenaltyIterate(InteriorRun run, boolean fixesBound, Workers workers) {
        this.run = run;
        this.workers = workers;
        point = new InteriorPoint(run.problem(), run.start());
        bound = new LowerBound(point, run.bound());
        fixed = fixesBound ? run.bound() : OptionalDouble.empty();
        releaseIfReached();
    }

    @Override
    public InteriorPoint point() {
        return point;
    }

    @Override
    public double mu() {
        return gap() / (point.inequalities() + 1);
    }

    @Override
    public DualLine newtonLine() {
        return plane().estimates();
    }

    @Override
    public DualLine basisLine() {
        return basis().dualLine(mu());
    }

    @Override
    public DualLine canonicalLine() {
        canonical = canonical.or(() -> Optional.of(new BasisForm(point, run.context())));
        return canonical.orElseThrow().dualLine(mu());
    }

    LowerBound bound() {
        return bound;
    }

    /** c(x, c₀). */
    double gap() {
        return fixed.isPresent() ? point.objective() - fixed.getAsDouble() : bound.gap();
    }

    double c0() {
        return fixed.orElseGet(() -> bound.value());
    }

    /** Whether c₀ is fixed and the iterate is x̂(c₀), so that no step is left to take. */
    boolean isFinalMinimiser() {
        if (fixed.isEmpty()) {
            return false;
        }
        double[] step = plane().affine().plus(1, plane().centring()).x();
        return Vectors.norm(point.relativeChanges(step)) <= MINIMISED;
    }

    /** Whether the last step was so short that the iterate is all but x̂(c₀). */
    boolean isNearMinimiser() {
        return lastLength <= SHORT_STEP;
    }

    /** Whether F is defined: c(x, c₀) is positive and finite. */
    boolean hasGap() {
        return mu() > 0 && Double.isFinite(mu());
    }

    /** The iterate with the best dual solution. */
    Point pair() {
        return new Point(point.x(), bound.best().y());
    }

    /** ln F for the current c₀. */
    Potential penalty() {
        return new Potential(point, bound.best().z(), point.inequalities() + 1, mu());
    }

    Metric metric() {
        metric = metric.or(() -> Optional.of(new Metric(point, run.problem().hessian(), workers, run.context())));
        return metric.orElseThrow();
    }

    NewtonPlane plane() {
        if (plane.isEmpty()) {
            metric().factorize(mu());
            plane = Optional.of(metric().plane(bound.here()));
        }
        return plane.orElseThrow();
    }

    /** The basis I(x) of §5. */
    BasisForm basis() {
        basis = basis.or(() -> Optional.of(new BasisForm(point, run.context())));
        if (!isBasisCurrent) {
            basis.orElseThrow().pivotToNearest();
            isBasisCurrent = true;
        }
        return basis.orElseThrow();
    }

    /** The pivots so far, or NaN if no basis is kept. */
    double pivots() {
        return basis.isPresent() ? basis.get().pivots() : Double.NaN;
    }

    double[] newtonStep() {
        return WoodburyNewton.step(point, plane(), mu());
    }

    /** Moves to the least F along a direction, and returns the multiple of it that was taken. */
    double searchAlong(double[] direction) {
        double t = penalty().along(direction).minimiser();
        lastLength = t * Vectors.norm(point.relativeChanges(direction));
        if (t > 0) {
            point.move(t, direction);
        }
        if (plane.isPresent()) {
            metric().restoreRows();
        }
        plane = Optional.empty();
        isBasisCurrent = false;
        releaseIfReached();
        return t;
    }

    /** Another iterate of the same run, at its start. */
    PenaltyIterate atStart() {
        return new PenaltyIterate(run, false, workers);
    }

    private void releaseIfReached() {
        if (fixed.isPresent() && gap() <= REACHED * (1 + Math.abs(point.objective()))) {
            fixed = OptionalDouble.empty();
        }
    }
}
