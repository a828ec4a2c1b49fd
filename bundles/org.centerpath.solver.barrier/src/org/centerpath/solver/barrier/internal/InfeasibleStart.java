package org.centerpath.solver.barrier.internal;

import org.centerpath.linalg.parallel.Partition;

/** The problem's own optimality conditions, approached with separate primal and dual steps. */
final class InfeasibleStart implements Formulation {
    /**
     * A step leaves this share of σ of the primal residual. Where no point is strictly feasible the duals grow like μ
     * over that residual. If the residual vanished early, their rounding error would swamp the reduced costs.
     */
    private static final double RETAINED = 0.5;

    private final Partition terms;
    private final Iterate at;
    private final Residuals residuals;
    private final StepLengths stepLengths;

    InfeasibleStart(BarrierProblem data, Iterate at, Residuals residuals) {
        terms = data.byTerm;
        this.at = at;
        this.residuals = residuals;
        stepLengths = new StepLengths(data, at, residuals);
    }

    @Override
    public StepTarget predictor() {
        return StepTarget.AFFINE;
    }

    @Override
    public double mostCentring() {
        return 1;
    }

    @Override
    public StepTarget corrector(double centre, Direction affine, double weight) {
        return new StepTarget(1 - RETAINED * centre / residuals.mu, 1, centre, centre, 0);
    }

    @Override
    public void complete(Direction direction) {
        direction.findLimits(at);
    }

    @Override
    public void weigh(Direction base, Direction corrected) {
        double weight = CorrectorWeight.best(at, base, corrected, terms);
        if (weight != 1) {
            corrected.scaleFrom(base, weight);
            complete(corrected);
        }
    }

    @Override
    public Step move(Direction direction) {
        Step step = stepLengths.along(direction);
        at.move(direction, step);
        return step;
    }
}
