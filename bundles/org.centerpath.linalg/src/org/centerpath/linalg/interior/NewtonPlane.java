package org.centerpath.linalg.interior;

/**
 * The two solves of an iteration, with K = Q + μN. Newton's step for f − tμ·Σ ln sᵢ is affine + t·centring.
 *
 * @param here the multipliers that the steps start from
 * @param affine −K⁻¹∇f
 * @param centring K⁻¹μg
 */
public record NewtonPlane(double mu, DualPoint here, DualPoint affine, DualPoint centring) {
    /** The Newton estimate: the multipliers of those steps, with z = μ(t·g − NΔx). Each gives a bound. */
    public DualLine estimates() {
        return new DualLine(here.plus(1, affine), centring);
    }
}
