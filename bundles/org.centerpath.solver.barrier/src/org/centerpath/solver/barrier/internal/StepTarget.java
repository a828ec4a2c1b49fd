package org.centerpath.solver.barrier.internal;

/**
 * What a full step along a {@link Direction} is to achieve, beside its target for the products wz.
 *
 * @param primalShare the share of the primal residuals to remove
 * @param dualShare the share of the dual residuals to remove
 * @param centre σμ, the barrier parameter of the point that is aimed at
 * @param damping the weight of the linear term of the {@link Damping}
 * @param kappaTarget the change in τκ, which only the {@link Embedding} has
 */
record StepTarget(double primalShare, double dualShare, double centre, double damping, double kappaTarget) {
    /** Removes all residuals, with no centring. */
    static final StepTarget AFFINE = new StepTarget(1, 1, 0, 0, 0);
}
