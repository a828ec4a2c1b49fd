package org.centerpath.solver.monteiroadler.internal;

import java.util.List;
import java.util.Locale;
import org.centerpath.core.Finding;
import org.centerpath.core.Progress;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Vectors;
import org.centerpath.method.TheoryGap;

/** Fills the convergence table for one run, with the papers' bounds beside the quantities that they bound. */
final class MonteiroAdlerLog {
    private final Augmentation augmentation;
    private final ApproximateNewtonSystem newton;
    private final SolveContext context;
    private final Theory theory;
    private int iteration = -1;

    MonteiroAdlerLog(Augmentation augmentation, ApproximateNewtonSystem newton, SolveContext context, double theta) {
        this.augmentation = augmentation;
        this.newton = newton;
        this.context = context;
        theory = new Theory(
                augmentation.problem().variables(), theta, augmentation.start().mu());
    }

    void add(PrimalDualPoint from, PathPoint step) {
        iteration++;
        PrimalDualPoint w = step.w();
        double objective = augmentation.problem().objective(w.x());
        context.report(
                Progress.of(objective, objective - w.gap())
                        .withResiduals(
                                Vectors.normInf(newton.primalResidual(w)), Vectors.normInf(newton.dualResidual(w)))
                        .withMu(step.mu())
                        .withSteps(step.alpha(), step.alpha())
                        .withColumn("proximity", step.proximity())
                        .withColumn("relativeStep", from.relativeStepTo(w))
                        .withColumn("updates", newton.updates())
                        .withColumn("updateBound", theory.updateBound(iteration))
                        .withColumn("theoryGap", TheoryGap.relative(theory.gapBound(iteration), objective, context))
                        .withColumn("iterationBound", theory.iterationBound(w.gap())),
                () -> augmentation.original(w));
    }

    /** Reports the factorisations and updates, if the updating scheme saved any factorisation. */
    void summarise() {
        if (newton.factorisations() < iteration) {
            String text = String.format(
                    Locale.ROOT,
                    "%,d iterations on n = %,d variables took %,d factorisations and %,d updates, %.2f√n an iteration.",
                    iteration,
                    theory.n(),
                    newton.factorisations(),
                    newton.updates(),
                    newton.updates() / (Math.sqrt(theory.n()) * iteration));
            context.report(new Finding("Rank-one updates", text, List.of()));
        }
    }
}
