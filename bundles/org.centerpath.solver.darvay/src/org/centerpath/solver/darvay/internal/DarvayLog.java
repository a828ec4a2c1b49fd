package org.centerpath.solver.darvay.internal;

import java.util.List;
import org.centerpath.core.Finding;
import org.centerpath.core.Progress;
import org.centerpath.core.SolveContext;
import org.centerpath.method.Digits;
import org.centerpath.method.GapTarget;
import org.centerpath.method.Modes;
import org.centerpath.method.TheoryGap;

/** Fills the convergence table, with the paper's bounds beside the quantities that they bound. */
final class DarvayLog {
    private final Formulation formulation;
    private final PrimalDualTriple start;
    private final GapTarget target;
    private final SolveContext context;
    private final PathWeights weights;
    private final double firstGap;
    private final double theta;
    private int iteration;

    DarvayLog(Formulation formulation, PrimalDualTriple start, GapTarget target, SolveContext context) {
        this.formulation = formulation;
        this.start = start;
        this.target = target;
        this.context = context;
        weights = new PathWeights(start.v());
        firstGap = start.gap();
        theta = context.options().optionalNumber("theta").orElse(weights.defaultTheta());
    }

    /** Says what the paper promises for this run, and warns of a θ for which it promises nothing. */
    void announce(PathEquation equation) {
        boolean isCovered = theta <= weights.defaultTheta();
        if (!isCovered) {
            context.warn(
                    "Theorem 4.6 does not cover theta = " + Digits.brief(theta) + ". From this start it covers up to "
                            + Digits.brief(weights.defaultTheta()) + ", so a full step may leave the neighbourhood.");
        }
        if (Modes.isPaper(context.options()) || formulation instanceof OwnPair) {
            String text = String.format(
                    "On %s, with n = %s, σc = %s and θ = %s, %s allows %s iterations to bring xᵀs from %s to ε = %s.%s%s",
                    formulation.description(),
                    Digits.count(start.pairs()),
                    Digits.brief(weights.spread()),
                    Digits.brief(theta),
                    theta == weights.defaultTheta() ? "Theorem 4.6" : "Lemma 4.5",
                    Digits.count(iterationBound(target.epsilon())),
                    Digits.brief(firstGap),
                    Digits.brief(target.epsilon()),
                    isCovered ? "" : " That presumes that every full step stays interior.",
                    equation.phi() instanceof SquareRoot ? "" : " The paper proves this only for φ(t) = √t.");
            context.report(new Finding("Iteration bound", text, List.of()));
        }
    }

    void add(PrimalDualTriple from, WeightedStep step) {
        PrimalDualTriple at = step.iterate();
        Progress progress = formulation.progress(at);
        // Lemma 4.5: xᵀs falls to at most (1 − θ)²ᵏ of its first value.
        double gapBound = formulation.gapBound(start, Math.pow(1 - theta, 2.0 * iteration++), at);
        context.report(
                progress.withSteps(step.alpha(), step.alpha())
                        .withColumn("sigma", step.sigma())
                        .withColumn("sigmaBefore", step.weights().proximity(from))
                        .withColumn("theta", step.theta())
                        .withColumn("theoryMu", Math.pow(1 - theta, 2.0 * (iteration - 1)) * firstGap / at.pairs())
                        .withColumn("spread", step.weights().spread())
                        .withColumn("theoryGap", TheoryGap.relative(gapBound, progress.primalObjective(), context))
                        .withColumn("iterationBound", iterationBound(at.gap()))
                        .withColumn("allowed", iterationBound(target.epsilon())),
                () -> formulation.point(at));
    }

    /** Lemma 4.5: the iterations that bring xᵀs down to ε. */
    private double iterationBound(double epsilon) {
        return Math.max(0, Math.ceil(Math.log(firstGap / epsilon) / (2 * theta)));
    }
}
