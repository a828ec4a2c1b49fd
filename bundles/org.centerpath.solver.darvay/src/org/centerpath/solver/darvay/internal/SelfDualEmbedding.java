package org.centerpath.solver.darvay.internal;

import java.util.Arrays;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.kkt.KktSystem;

/**
 * The self-dual embedding (Ye, Todd and Mizuno, 1994) of min cᵀx subject to Ax = b, x ≥ 0, built around any positive
 * start:
 *
 * <pre>
 *   bτ − Ax = ν·b̄      cτ − Aᵀy − s = ν·c̄      κ + cᵀx − bᵀy = ν·z̄      (x, τ), (s, κ) ≥ 0
 * </pre>
 *
 * Here b̄, c̄ and z̄ are the left-hand sides at the start, which is thus strictly feasible with ν = 1. A fourth
 * equation makes ν the ratio of xᵀs + τκ to its value at the start, so ν is not stored. In the limit either τ > 0 and
 * (x, y)/τ is optimal, or κ > 0 and y or x proves that there is no optimum. In a triple, the last element of x is τ
 * and the last of s is κ.
 */
final class SelfDualEmbedding implements Formulation {
    private final Problem problem;
    private final double[] b;

    /** The problem must be in standard form. */
    SelfDualEmbedding(Problem problem) {
        this.problem = problem;
        b = problem.rowBounds().lowers();
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public String description() {
        return "the self-dual embedding";
    }

    /** The given x with y = 0 and τ = 1, put on the central path by s = μ/x with μ as large as the mean of x. */
    PrimalDualTriple start(double[] x) {
        int n = x.length;
        var start = new PrimalDualTriple(Arrays.copyOf(x, n + 1), new double[b.length], new double[n + 1]);
        start.x()[n] = 1;
        double mu = Math.max(1, Arrays.stream(x).average().orElse(1));
        Arrays.setAll(start.s(), j -> mu / start.x()[j]);
        return start;
    }

    @Override
    public Linearisation linearise(KktSystem kkt, PrimalDualTriple at) {
        return new EmbeddedNewtonSystem(this, kkt, at);
    }

    /** bτ − Ax. */
    double[] primalResidual(PrimalDualTriple at) {
        double[] r = Vectors.scaled(tau(at), b);
        problem.matrix().addTimes(-1, at.x(), r);
        return r;
    }

    /** cτ − Aᵀy − s. */
    double[] dualResidual(PrimalDualTriple at) {
        var r = new double[problem.variables()];
        Arrays.setAll(r, j -> problem.cost(j) * tau(at) - problem.matrix().dot(j, at.y()) - at.s()[j]);
        return r;
    }

    /** κ + cᵀx − bᵀy. */
    double gapResidual(PrimalDualTriple at) {
        return kappa(at) + Vectors.dot(problem.costs(), at.x()) - Vectors.dot(b, at.y());
    }

    /** (x, y)/τ. */
    @Override
    public Point point(PrimalDualTriple at) {
        double[] x = Arrays.copyOf(at.x(), problem.variables());
        return new Point(Vectors.scaled(1 / tau(at), x), Vectors.scaled(1 / tau(at), at.y()));
    }

    @Override
    public Progress progress(PrimalDualTriple at) {
        double tau = tau(at);
        return Progress.of(
                        Vectors.dot(problem.costs(), at.x()) / tau + problem.constant(),
                        Vectors.dot(b, at.y()) / tau + problem.constant())
                .withResiduals(Vectors.normInf(primalResidual(at)) / tau, Vectors.normInf(dualResidual(at)) / tau)
                .withMu(at.gap() / at.pairs());
    }

    /** The objectives differ by (νz̄ − κ)/τ, and τκ is at most ν times the first gap. */
    @Override
    public double gapBound(PrimalDualTriple start, double nu, PrimalDualTriple at) {
        return nu * (Math.abs(gapResidual(start)) + start.gap() / tau(at)) / tau(at);
    }

    @Override
    public boolean isSolved(PrimalDualTriple at) {
        return at.gap() < SOLVED * tau(at) * tau(at) || tau(at) < SOLVED * kappa(at);
    }

    @Override
    public boolean suggestsInfeasibility(PrimalDualTriple at) {
        return tau(at) < kappa(at);
    }

    private double tau(PrimalDualTriple at) {
        return at.x()[problem.variables()];
    }

    private double kappa(PrimalDualTriple at) {
        return at.s()[problem.variables()];
    }
}
