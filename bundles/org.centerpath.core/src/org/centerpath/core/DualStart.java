package org.centerpath.core;

/**
 * The dual side of a start, with the signs of a {@link Solution}. An element that is NaN was not given. The arrays are
 * shared, not copied.
 *
 * @param duals for each constraint, the change in the objective per unit increase of its right-hand side
 * @param reducedCosts for each variable, an element of c + Qx − Aᵀy; the duals determine these, so they serve as a check
 */
public record DualStart(double[] duals, double[] reducedCosts) {
    /** A copy with every element multiplied by a factor. */
    public DualStart scaled(double factor) {
        return new DualStart(Vectors.scaled(factor, duals), Vectors.scaled(factor, reducedCosts));
    }
}
