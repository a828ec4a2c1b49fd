package org.centerpath.solver.barrier.internal;

/** The problem's own optimality conditions, approached with separate primal and dual steps. */
final class InfeasibleStart implements Formulation {
    /**
     * A step leaves this share of σ of the primal residual. Where no point is strictly feasible the duals grow like μ
     * over that residual, and if it vanishes early their rounding error swamps the reduced costs.
     */
    private static final double RETAINED = 0.5;

    private final Iterate at;
    private final Residuals residuals;
    private final StepLengths stepLengths;

    InfeasibleStart(Data data, Iterate at, Residuals residuals) {
        this.at = at;
        this.residuals = residuals;
        stepLengths = new StepLengths(data, at, residuals);
    }

    @Override
    public Aim predictor() {
        return Aim.AFFINE;
    }

    @Override
    public double mostCentring() {
        return 1;
    }

    @Override
    public Aim corrector(double centre, Direction affine, double weight) {
        return new Aim(1 - RETAINED * centre / residuals.mu, 1, centre, centre, 0);
    }

    @Override
    public void complete(Direction direction) {
        direction.findLimits(at);
    }

    @Override
    public Step move(Direction direction) {
        Step step = stepLengths.along(direction);
        at.move(direction, step);
        return step;
    }
}
