package org.centerpath.solver.darvay.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.kkt.KktSystem;

/**
 * System (7) for the embedding, factorised at one iterate. With the residuals p, d and g, and a target r:
 *
 * <pre>
 *   AΔx − bΔτ = ηp      AᵀΔy + Δs − cΔτ = ηd      pᵀΔy − dᵀΔx + gΔτ = 0      sΔx + xΔs = r
 * </pre>
 *
 * where η = −Δν/ν = −eᵀr/xᵀs. A direction has (Δx, Δτ) orthogonal to (Δs, Δκ), as the paper's lemmas need.
 * Eliminating Δs leaves a {@link KktSystem} K with D = s/x, which is solved once for r and once for the column of Δτ.
 */
final class EmbeddedNewtonSystem {
    /** The error of a solve may be worth this share of the gap, so solves grow more accurate as the gap closes. */
    private static final double FORCING = 1e-4;

    private final KktSystem kkt;
    private final EmbeddedPoint at;
    private final int n;
    private final double gap;
    private final double[] primal;
    private final double[] dual;

    /** The derivative of (Δx, Δy) by Δτ/τ, less the iterate (x, y). Solving for this difference avoids cancellation. */
    private final double[] tauColumn;

    EmbeddedNewtonSystem(SelfDualEmbedding embedding, KktSystem kkt, EmbeddedPoint at) {
        this.kkt = kkt;
        this.at = at;
        n = at.pairs() - 1;
        gap = at.gap();
        primal = embedding.primalResidual(at);
        dual = embedding.dualResidual(at);
        var d = new double[n];
        Arrays.setAll(d, j -> at.s()[j] / at.x()[j]);
        kkt.factorize(d);
        // τ(c, b) − K(x, y) = (d + 2s, p)
        tauColumn = solve(1, j -> 2 * at.s()[j]);
    }

    /** The direction for a target r. */
    EmbeddedPoint direction(double[] r) {
        double[] x = at.x();
        double[] s = at.s();
        double eta = -Arrays.stream(r).sum() / gap;
        double[] rest = solve(eta, j -> -r[j] / x[j]);
        // Δτ/τ from the third equation, in which pᵀy − dᵀx + gτ = xᵀs
        double growth = -pairing(rest) / (gap + pairing(tauColumn));
        var step = new EmbeddedPoint(new double[n + 1], new double[primal.length], new double[n + 1]);
        Arrays.setAll(step.x(), j -> j == n ? growth * x[n] : rest[j] + growth * (x[j] + tauColumn[j]));
        Arrays.setAll(step.y(), i -> rest[n + i] + growth * (at.y()[i] + tauColumn[n + i]));
        Arrays.setAll(step.s(), j -> (r[j] - s[j] * step.x()[j]) / x[j]);
        return step;
    }

    /** K⁻¹(ηd + f, ηp). */
    private double[] solve(double eta, IntToDoubleFunction f) {
        var rhs = new double[n + primal.length];
        Arrays.setAll(rhs, k -> k < n ? eta * dual[k] + f.applyAsDouble(k) : eta * primal[k - n]);
        var solution = new double[rhs.length];
        kkt.solve(rhs, solution);
        kkt.refine(
                rhs, solution, FORCING * gap / Vectors.norm(at.x()), FORCING * gap / (at.tau() + Vectors.norm(at.y())));
        return solution;
    }

    /** pᵀΔy − dᵀΔx. */
    private double pairing(double[] xy) {
        double sum = -Vectors.dot(dual, xy);
        for (int i = 0; i < primal.length; i++) {
            sum += primal[i] * xy[n + i];
        }
        return sum;
    }
}
