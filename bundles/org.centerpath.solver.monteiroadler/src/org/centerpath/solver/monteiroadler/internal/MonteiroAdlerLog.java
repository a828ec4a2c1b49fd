package org.centerpath.solver.monteiroadler.internal;

import java.util.List;
import java.util.Locale;
import org.centerpath.core.Finding;
import org.centerpath.core.Progress;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Vectors;
import org.centerpath.method.Digits;
import org.centerpath.method.GapTarget;
import org.centerpath.method.Modes;
import org.centerpath.method.TheoryGap;

/**
 * Fills the convergence table for one run, with the papers' bounds beside the quantities that they bound. The bounds
 * count from the end of the centring steps.
 */
final class MonteiroAdlerLog {
    private final PathProblem path;
    private final ApproximateNewtonSystem newton;
    private final GapTarget target;
    private final SolveContext context;
    private final Theory theory;
    private int centringSteps;
    private int iteration;

    MonteiroAdlerLog(
            PathProblem path,
            ApproximateNewtonSystem newton,
            GapTarget target,
            SolveContext context,
            PathParameters parameters) {
        this.path = path;
        this.newton = newton;
        this.target = target;
        this.context = context;
        theory = new Theory(path.problem().variables(), parameters, path.start().mu());
    }

    /** Says what the papers promise for this run, and adds the row of the start. */
    void begin() {
        if (Modes.isPaper(context.options()) || path instanceof PathProblem.Own) {
            String text = String.format(
                    "On %s, with n = %s, μ₀ = %s, %s, Proposition 4.1 allows %s iterations to reach the gap ε = %s.%s",
                    path.description(),
                    Digits.count(theory.n()),
                    Digits.brief(theory.mu0()),
                    theory.parameters(),
                    Digits.count(theory.iterationBound(target.epsilon())),
                    Digits.brief(target.epsilon()),
                    theory.parameters().isBeyondProof() ? " That presumes that every full step stays within θ." : "");
            context.report(new Finding("Iteration bound", text, List.of()));
        }
        report(path.start().w(), path.start());
    }

    void addCentring(PrimalDualPoint from, PathPoint step) {
        centringSteps++;
        String text = String.format(
                "The start's proximity is %s, and criterion (3.2) asks for %s. Centring steps brought it to %s by"
                        + " iteration %s, from which the bounds count.",
                Digits.brief(path.start().proximity()),
                Digits.brief(theory.parameters().theta()),
                Digits.brief(step.proximity()),
                Digits.count(centringSteps));
        context.report(new Finding("Centring", text, List.of()));
        report(from, step);
    }

    void add(PrimalDualPoint from, PathPoint step) {
        iteration++;
        report(from, step);
    }

    private void report(PrimalDualPoint from, PathPoint step) {
        PrimalDualPoint w = step.w();
        double objective = path.problem().objective(w.x());
        context.report(
                Progress.of(objective, objective - w.gap())
                        .withResiduals(
                                Vectors.normInf(newton.primalResidual(w)), Vectors.normInf(newton.dualResidual(w)))
                        .withMu(step.mu())
                        .withSteps(step.alpha(), step.alpha())
                        .withColumn("proximity", step.proximity())
                        .withColumn("relativeStep", from.relativeStepTo(w))
                        .withColumn("updates", newton.changes())
                        .withColumn("updateBound", theory.updateBound(iteration))
                        .withColumn("theoryGap", TheoryGap.relative(theory.gapBound(iteration), objective, context))
                        .withColumn("iterationBound", theory.iterationBound(w.gap()))
                        .withColumn("allowed", theory.iterationBound(target.epsilon())),
                () -> path.original(w));
    }

    /** Reports the factorisations and updates, if the updating scheme saved any factorisation. */
    void summarise() {
        int factorisations = newton.factorisations() - centringSteps;
        if (factorisations < iteration) {
            String text = String.format(
                    Locale.ROOT,
                    "%,d iterations on n = %,d variables took %,d factorisations and %,d rank-one updates. The"
                            + " factorisations absorbed %,d more changes to the approximation, which makes %.2f√n"
                            + " changes an iteration.",
                    iteration,
                    theory.n(),
                    factorisations,
                    newton.updates(),
                    newton.changes() - newton.updates(),
                    newton.changes() / (Math.sqrt(theory.n()) * iteration));
            context.report(new Finding("Rank-one updates", text, List.of()));
        }
    }
}
