package org.centerpath.solver.imai.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.centerpath.core.Problem;
import org.centerpath.core.Vectors;
import org.centerpath.core.precision.PreciseVector;
import org.centerpath.core.precision.Sums;
import org.centerpath.linalg.interior.DualPoint;
import org.centerpath.linalg.interior.InteriorPoint;
import org.centerpath.linalg.interior.Metric;
import org.centerpath.linalg.interior.NewtonPlane;

/**
 * The ellipsoid {Δ : ΔᵀHΔ ≤ ρ} of §4, which holds every optimum. Here H = N − ĉĉᵀ/(m + 1) and ĉ = c/μ.
 *
 * <p>The paper centres the ellipsoid at the minimiser x̂(c₀), where ρ = m(m − 1). This one is centred at an iterate,
 * which is only near a minimiser, so μ is fitted and ρ is enlarged. Let d be the relative change of the slacks in
 * Newton's step for c/μ − Σ ln sᵢ. Any point that is no worse than the iterate, with slacks σᵢ times as large, has (e −
 * d)ᵀ(σ − e) ≤ 0. Hence eᵀσ ≤ T = (m − eᵀd)/min(e − d), and ΔᵀHΔ ≤ ‖σ − e‖² ≤ max{m, T² − 2T + m}. With d = 0 that is
 * the paper's ρ.
 */
final class OptimalEllipsoid {
    /** Near the optimum the affine step takes all the slack of an active inequality and none of an inactive one's. */
    private static final double ACTIVE_SHARE = 0.5;

    /** Rounding the data to doubles can change the objective by this share of its terms, along a face that is flat. */
    private static final double ROUNDING = 0x1p-52;

    private final InteriorPoint point;
    private final double[] weights;
    private final double mu;
    private final double[] affine;
    private final double decrement;
    private final double costSquare;
    private final double rho;
    private final int active;

    OptimalEllipsoid(InteriorPoint point, NewtonPlane plane) {
        this.point = point;
        weights = point.weights();
        int m = point.inequalities();
        double[] descent = point.relativeChanges(plane.affine().x());
        double[] centring = point.relativeChanges(plane.centring().x());
        // The μ that makes ‖d‖ least
        mu = -plane.mu() * Vectors.dot(descent, descent) / Vectors.dot(descent, centring);
        affine = Vectors.scaled(plane.mu() / mu, plane.affine().x());
        DualPoint estimate = plane.estimates().at(mu / plane.mu());
        double[] d = point.relativeChanges(newtonStep(estimate.z()));
        decrement = Vectors.norm(d);
        double[] changes = point.relativeChanges(affine);
        costSquare = Vectors.dot(changes, changes);
        double total = (m - Arrays.stream(d).sum() + ROUNDING * terms(estimate.y()) / mu)
                / (1 - Arrays.stream(d).max().orElse(0));
        boolean exists = mu > 0 && costSquare < m + 1 && Arrays.stream(d).allMatch(share -> share < 1);
        rho = exists ? Math.max(m, total * total - 2 * total + m) : Double.NaN;
        active = (int)
                Arrays.stream(changes).filter(share -> share < -ACTIVE_SHARE).count();
    }

    /** Solves z = μ(g − NΔx) for Δx. The proof rests on z alone, so an error in the solves can only enlarge ρ. */
    private double[] newtonStep(double[] z) {
        double[] step = point.repulsion();
        Arrays.setAll(step, j -> (step[j] - z[j] / mu) / weights[j]);
        return step;
    }

    /** Σ (|cⱼ| + Σ |aᵢⱼyᵢ|)·|xⱼ|. */
    private double terms(double[] y) {
        Problem problem = point.problem();
        Sums sums = new Sums(problem.costs()).addTransposeTimes(-1, problem.matrix(), PreciseVector.of(y));
        double[] x = point.x();
        return IntStream.range(0, x.length)
                .mapToDouble(j -> sums.magnitude(j) * Math.abs(x[j]))
                .sum();
    }

    /** The centre. */
    InteriorPoint point() {
        return point;
    }

    /** Whether the iterate is near enough to some x̂(c₀). If not, the bounds and the estimate are NaN. */
    boolean exists() {
        return !Double.isNaN(rho);
    }

    /** The μ of the nearest minimiser of F, whose c₀ has c(x, c₀) = (m + 1)μ. */
    double mu() {
        return mu;
    }

    /** ‖d‖. */
    double decrement() {
        return decrement;
    }

    /** Theorem 4.4: the optimum lies at most √(ρ·cᵀH⁻¹c) below the objective. */
    double gapBound() {
        return mu * Math.sqrt(rho * (costSquare + costSquare * costSquare / denominator()));
    }

    /** Theorems 7.1 and 7.2, with l active inequalities: ĉ₀ ≈ ((m + 1 − l)·cᵀx + l·c₀)/(m + 1) = cᵀx − lμ. */
    double estimate() {
        return exists() ? point.objective() - active * mu : Double.NaN;
    }

    /**
     * Theorem 4.3: a variable moves by at most √(ρ·eⱼᵀH⁻¹eⱼ) within the ellipsoid. As eⱼᵀN⁻¹eⱼ is the least of
     * ‖eⱼ − Aᵀy‖² in the norm of N⁻¹, an error in the solve for y can only make the answer larger.
     *
     * @param remainder eⱼ − Aᵀy, which takes one solve
     */
    double reach(int variable, double[] remainder) {
        double square = 0;
        for (int j = 0; j < weights.length; j++) {
            square += remainder[j] * remainder[j] / weights[j];
        }
        return reach(variable, square);
    }

    /** The vector eⱼ − Aᵀy that is shortest in the norm of N⁻¹, from a metric that is factorised at the centre. */
    double[] remainder(int variable, Metric metric) {
        var unit = new double[affine.length];
        unit[variable] = 1;
        double[] remainder = metric.roughDescent(unit).z();
        remainder[variable] += 1;
        return remainder;
    }

    /** An upper bound on the reach that takes no solve, from y = 0. */
    double mostReach(int variable) {
        return reach(variable, 1 / weights[variable]);
    }

    /** A lower bound on the reach that takes no solve, from the move along the affine step. */
    double leastReach(int variable) {
        return reach(variable, affine[variable] * affine[variable] / costSquare);
    }

    private double reach(int variable, double square) {
        return Math.sqrt(rho * (square + affine[variable] * affine[variable] / denominator()));
    }

    /** The denominator m + 1 − ĉᵀN⁻¹ĉ of Sherman and Morrison's formula for H⁻¹. */
    private double denominator() {
        return point.inequalities() + 1 - costSquare;
    }
}
