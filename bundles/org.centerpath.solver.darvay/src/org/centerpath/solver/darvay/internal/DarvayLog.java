package org.centerpath.solver.darvay.internal;

import org.centerpath.core.Progress;
import org.centerpath.core.SolveContext;
import org.centerpath.method.TheoryGap;

/** Fills the convergence table, with the paper's bounds beside the quantities that they bound. */
final class DarvayLog {
    private final SelfDualEmbedding embedding;
    private final SolveContext context;
    private final double firstGap;
    private final double firstGapResidual;
    private final double theta;
    private int iteration;

    DarvayLog(SelfDualEmbedding embedding, EmbeddedPoint start, SolveContext context) {
        this.embedding = embedding;
        this.context = context;
        firstGap = start.gap();
        firstGapResidual = embedding.gapResidual(start);
        theta = new PathWeights(start.v()).defaultTheta();
    }

    void add(EmbeddedPoint from, WeightedStep step) {
        EmbeddedPoint at = step.iterate();
        Progress progress = embedding.progress(at);
        // Lemma 4.5: ν ≤ (1 − θ)²ᵏ. The objectives differ by (νz̄ − κ)/τ, and τκ is at most ν times the first gap.
        double nu = Math.pow(1 - theta, 2.0 * iteration++);
        double gapBound = nu * (Math.abs(firstGapResidual) + firstGap / at.tau()) / at.tau();
        context.report(
                progress.withSteps(step.alpha(), step.alpha())
                        .withColumn("sigma", step.sigma())
                        .withColumn("sigmaBefore", step.weights().proximity(from))
                        .withColumn("theta", step.theta())
                        .withColumn("theoryMu", Math.pow(1 - theta, 2.0 * (iteration - 1)) * firstGap / at.pairs())
                        .withColumn("spread", step.weights().spread())
                        .withColumn("theoryGap", TheoryGap.relative(gapBound, progress.primalObjective(), context))
                        .withColumn("iterationBound", Math.ceil(Math.log(firstGap / at.gap()) / (2 * theta))),
                () -> at.point());
    }
}
