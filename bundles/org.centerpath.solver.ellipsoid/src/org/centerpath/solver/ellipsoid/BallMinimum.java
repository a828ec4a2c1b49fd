package org.centerpath.solver.ellipsoid;

import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.solver.ellipsoid.internal.Eigenbasis;
import org.centerpath.solver.ellipsoid.internal.MuBisection;

/**
 * The global minimum of a quadratic, convex or not, over a ball, by the Procedure of §3.6:
 *
 * <pre>
 *   minimise  ½xᵀHx + hᵀx   subject to  ‖x‖ ≤ r
 * </pre>
 *
 * @param x a minimiser
 * @param value the objective at x
 * @param multiplier the μ ≥ 0 that proves it: (H + μI)x = −h, μ(r − ‖x‖) = 0, and H + μI is positive semidefinite
 */
public record BallMinimum(double[] x, double value, double multiplier) {
    /**
     * Finds the minimum. H is diagonalised as a dense matrix, which takes time of the order of n³.
     *
     * @param hessian H, of which only the symmetric part counts
     * @param gradient h
     * @throws IllegalArgumentException if the sizes differ, a number is not finite, or the radius is not positive
     */
    public static BallMinimum of(SparseMatrix hessian, double[] gradient, double radius) {
        int n = gradient.length;
        if (hessian.rows() != n || hessian.columns() != n) {
            throw new IllegalArgumentException("h has " + n + " elements, but H is a " + hessian);
        }
        if (!(radius > 0 && Double.isFinite(radius))) {
            throw new IllegalArgumentException("The radius must be positive and finite, not " + radius);
        }
        // With x = r·u and the objective divided by r²·unit, the ball has the radius 1 and no datum exceeds 1.
        double unit = Math.max(hessian.largest(), Vectors.normInf(gradient) / radius);
        if (!Double.isFinite(unit)) {
            throw new IllegalArgumentException("Each element of H and of h/r must be finite");
        }
        if (unit == 0) {
            return new BallMinimum(new double[n], 0, 0);
        }
        var basis = new Eigenbasis(symmetricPart(hessian, unit), Vectors.scaled(1 / (radius * unit), gradient));
        if (!basis.isFinite()) {
            throw new ArithmeticException("The eigenvalues of H were not found");
        }
        TrustRegionSolver.Step step = new MuBisection().solve(basis.within(1));
        double[] x = Vectors.scaled(radius, basis.restore(step.delta()));
        double value = Vectors.dot(gradient, x) + Vectors.dot(x, hessian.times(x)) / 2;
        return new BallMinimum(x, value, unit * step.multiplier());
    }

    private static double[] symmetricPart(SparseMatrix hessian, double unit) {
        int n = hessian.columns();
        var dense = new double[Math.multiplyExact(n, n)];
        for (int j = 0; j < n; j++) {
            for (int k = hessian.begin(j); k < hessian.end(j); k++) {
                double half = hessian.value(k) / unit / 2;
                dense[hessian.row(k) * n + j] += half;
                dense[j * n + hessian.row(k)] += half;
            }
        }
        return dense;
    }
}
