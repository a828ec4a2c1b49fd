package org.centerpath.solver.imai.internal;

import java.util.Optional;
import org.centerpath.core.Point;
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
    private final InteriorRun run;
    private final Workers workers;
    private final InteriorPoint point;
    private final LowerBound bound;
    private Optional<Metric> metric = Optional.empty();
    private Optional<NewtonPlane> plane = Optional.empty();
    private Optional<BasisForm> basis = Optional.empty();
    private Optional<BasisForm> canonical = Optional.empty();
    private boolean isBasisCurrent;

    PenaltyIterate(InteriorRun run, Workers workers) {
        this.run = run;
        this.workers = workers;
        point = new InteriorPoint(run.problem(), run.start());
        bound = new LowerBound(point, run.bound());
    }

    @Override
    public InteriorPoint point() {
        return point;
    }

    @Override
    public double mu() {
        return bound.gap() / (point.inequalities() + 1);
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
        move(t, direction);
        return t;
    }

    void move(double t, double[] direction) {
        if (t > 0) {
            point.move(t, direction);
        }
        if (plane.isPresent()) {
            metric().restoreRows();
        }
        plane = Optional.empty();
        isBasisCurrent = false;
    }
}
