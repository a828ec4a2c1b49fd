package org.centerpath.solver.monteiroadler;

/**
 * Step 2 of Algorithm 3.1: chooses the point (x̃, z̃) at which the Newton matrix is taken. It is contributed through
 * {@link #EXTENSION_POINT} and chosen with the option {@code updates}.
 *
 * <p>Each index whose z̃ᵢ/x̃ᵢ changes costs a rank-one update. Theorem 4.1 holds if every xᵢ and zᵢ is within a tenth
 * of its approximation.
 */
@FunctionalInterface
public interface UpdateScheme {
    /** The id of the extension point. */
    String EXTENSION_POINT = "org.centerpath.solver.monteiroadler.updateSchemes";

    /**
     * Brings the approximation up to date, in place. It must stay positive, and x and z must not be changed.
     *
     * @param xTilde x̃ as the last call left it, and equal to x in the first call of a run
     * @param zTilde the same for z̃
     */
    void approximate(double[] x, double[] z, double[] xTilde, double[] zTilde);

    /**
     * What the solver calls. A scheme overrides it to follow the option {@code gamma}.
     *
     * @param gamma γ, the relative error that Step 2 allows in the approximation
     */
    default void approximate(double[] x, double[] z, double[] xTilde, double[] zTilde, double gamma) {
        approximate(x, z, xTilde, zTilde);
    }
}
