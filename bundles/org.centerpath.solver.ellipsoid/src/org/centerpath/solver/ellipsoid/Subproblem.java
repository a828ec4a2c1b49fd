package org.centerpath.solver.ellipsoid;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.core.Vectors;

/**
 * Problem (3.3.1) after the change of variables that makes the ellipsoid the sphere (3.3.4) and H diagonal:
 *
 * <pre>
 *   minimise  ½ΔᵀHΔ + hᵀΔ   subject to  ‖Δ‖ ≤ r
 * </pre>
 *
 * Δ is a solution if and only if some μ has (H + μI)Δ = −h, μ(r − ‖Δ‖) = 0 and μ ≥ max(0, −λ), where λ is the least
 * eigenvalue: conditions (3.6.1) to (3.6.3). The arrays are shared, not copied.
 *
 * @param eigenvalues the diagonal of H, of any signs
 * @param gradient h
 * @param radius r
 */
public record Subproblem(double[] eigenvalues, double[] gradient, double radius) {
    /** A step of at least this share of the radius lies on the sphere, but for the error of the bisection. */
    private static final double ON_SPHERE = 1 - 1e-9;

    /** The objective at Δ. */
    public double value(double[] step) {
        return Vectors.dot(gradient, step) + Vectors.dot(step, Vectors.product(eigenvalues, step)) / 2;
    }

    /** The solution of (H + μI)Δ = −h, if that matrix is positive definite. */
    public Optional<double[]> stationaryPoint(double mu) {
        var step = new double[gradient.length];
        Arrays.setAll(step, i -> -gradient[i] / (eigenvalues[i] + mu));
        return Arrays.stream(eigenvalues).allMatch(lambda -> lambda + mu > 0) ? Optional.of(step) : Optional.empty();
    }

    /**
     * The hard case: h has no part along the eigenvector of a negative λ, so that Δ is still short at μ = −λ. This adds
     * the multiple of that eigenvector which reaches the sphere. With no negative eigenvalue it changes nothing.
     */
    public double[] completed(double[] step) {
        double[] longer = step.clone();
        if (Vectors.norm(step) >= ON_SPHERE * radius) {
            return longer;
        }
        IntStream.range(0, step.length)
                .filter(i -> eigenvalues[i] < 0)
                .reduce((i, j) -> eigenvalues[j] < eigenvalues[i] ? j : i)
                .ifPresent(least -> {
                    longer[least] = 0;
                    double room = Math.max(0, radius * radius - Vectors.dot(longer, longer));
                    longer[least] = Math.copySign(Math.sqrt(room), step[least]);
                });
        return longer;
    }
}
