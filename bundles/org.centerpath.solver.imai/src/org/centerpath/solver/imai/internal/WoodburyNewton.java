package org.centerpath.solver.imai.internal;

import org.centerpath.core.Vectors;
import org.centerpath.linalg.interior.InteriorPoint;
import org.centerpath.linalg.interior.NewtonPlane;

/**
 * Solves (3.1) through the sparse factor. With ĉ = c/μ and η = ĉ − g, the Hessian (1.2) is
 *
 * <pre>
 *   H = N − ĉĉᵀ/(m + 1) + ηηᵀ,
 * </pre>
 *
 * so by Woodbury's formula the step is a combination of a = −N⁻¹ĉ and d = −N⁻¹η.
 */
final class WoodburyNewton {
    private WoodburyNewton() {}

    /** ξ = −H⁻¹η, for the c₀ with c(x, c₀) = (m + 1)μ. */
    static double[] step(InteriorPoint point, NewtonPlane plane, double mu) {
        double[] a = Vectors.scaled(plane.mu() / mu, plane.affine().x());
        double[] d = a.clone();
        Vectors.add(1, plane.centring().x(), d);
        double[] aChanges = point.relativeChanges(a);
        double[] dChanges = point.relativeChanges(d);
        double denominator = point.inequalities() + 1 - Vectors.dot(aChanges, aChanges);
        double overlap = Vectors.dot(aChanges, dChanges);
        // ξ = ((m + 1 − aᵀNa)·d + aᵀNd·a) / ((1 + dᵀNd)(m + 1 − aᵀNa) + (aᵀNd)²)
        double determinant = (1 + Vectors.dot(dChanges, dChanges)) * denominator + overlap * overlap;
        // Lemma 1.1 makes the determinant positive. Where rounding or a false bound does not, d still descends.
        if (!(determinant > 0)) {
            return d;
        }
        double[] xi = Vectors.scaled(denominator / determinant, d);
        Vectors.add(overlap / determinant, a, xi);
        return xi;
    }
}
