package org.centerpath.solver.darvay;

/**
 * A function φ that defines a search direction: Newton's, for the equation φ(xs/w²) = φ(e) in place of xs = w². It is
 * contributed through {@link #EXTENSION_POINT} and chosen with the option {@code direction}. With {@code system=4} the
 * equation is φ(xs) = φ(w²).
 *
 * <p>φ must be continuously differentiable and strictly monotone around 1. Where it is not defined or cannot be
 * inverted, {@link #derivative} returns NaN, and the method keeps away.
 */
public interface SearchDirection {
    /** The id of the extension point. */
    String EXTENSION_POINT = "org.centerpath.solver.darvay.searchDirections";

    /** φ(t), for t > 0. */
    double value(double t);

    /** φ′(t), for t > 0. */
    double derivative(double t);
}
