package org.centerpath.solver.darvay.internal;

import java.util.Arrays;
import org.centerpath.linalg.kkt.KktSystem;

/**
 * System (7) for the embedding, factorised at one iterate. With the residuals p, d and g, and a target r:
 *
 * <pre>
 *   AΔx − bΔτ = ηp      AᵀΔy + Δs − cΔτ = ηd      pᵀΔy − dᵀΔx + gΔτ = 0      sΔx + xΔs = r
 * </pre>
 *
 * where η = −Δν/ν = −eᵀr/xᵀs. A direction has (Δx, Δτ) orthogonal to (Δs, Δκ), as the paper's lemmas need.
 * The {@link ReducedEquations} are solved once for r and once for the column of Δτ.
 */
final class EmbeddedNewtonSystem implements Formulation.Linearisation {
    private final ReducedEquations equations;
    private final PrimalDualTriple at;
    private final int n;
    private final double gap;
    /** The derivative of (Δx, Δy) by Δτ/τ, less the iterate (x, y). Solving for this difference avoids cancellation. */
    private final double[] tauColumn;

    EmbeddedNewtonSystem(SelfDualEmbedding embedding, KktSystem kkt, PrimalDualTriple at) {
        this.at = at;
        n = at.pairs() - 1;
        gap = at.gap();
        equations = new ReducedEquations(kkt, at, at.x()[n], embedding.primalResidual(at), embedding.dualResidual(at));
        // τ(c, b) − K(x, y) = (d + 2s, p)
        tauColumn = equations.solve(1, j -> 2 * at.s()[j]);
    }

    @Override
    public PrimalDualTriple direction(double[] r) {
        double[] x = at.x();
        double[] s = at.s();
        double eta = -Arrays.stream(r).sum() / gap;
        double[] rest = equations.solve(eta, j -> -r[j] / x[j]);
        // Δτ/τ from the third equation, in which pᵀy − dᵀx + gτ = xᵀs
        double growth = -equations.pairing(rest) / (gap + equations.pairing(tauColumn));

        var step = new PrimalDualTriple(new double[n + 1], new double[at.y().length], new double[n + 1]);
        Arrays.setAll(step.x(), j -> j == n ? growth * x[n] : rest[j] + growth * (x[j] + tauColumn[j]));
        Arrays.setAll(step.y(), i -> rest[n + i] + growth * (at.y()[i] + tauColumn[n + i]));
        Arrays.setAll(step.s(), j -> (r[j] - s[j] * step.x()[j]) / x[j]);
        return step;
    }
}
