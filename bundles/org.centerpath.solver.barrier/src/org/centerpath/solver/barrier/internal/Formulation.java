package org.centerpath.solver.barrier.internal;

/** The conditions that the iteration solves: the problem's own, or those of its homogeneous embedding. */
sealed interface Formulation permits InfeasibleStart, Embedding {
    /** Does what a new factorisation calls for, and returns the aim of the affine direction. */
    StepTarget predictor();

    /** The greatest σ that the corrector may take. */
    double mostCentring();

    /**
     * The aim of the corrector.
     *
     * @param weight how much of the affine direction's second-order term to allow for
     */
    StepTarget corrector(double centre, Direction affine, double weight);

    /** Completes a solution of the {@link NewtonSystem}, and finds how far it can be followed. */
    void complete(Direction direction);

    /** Scales what a centrality corrector has added to a direction, if that lengthens the steps. */
    void weigh(Direction base, Direction corrected);

    /** Moves the iterate, and returns the step that was taken. */
    Step move(Direction direction);
}
