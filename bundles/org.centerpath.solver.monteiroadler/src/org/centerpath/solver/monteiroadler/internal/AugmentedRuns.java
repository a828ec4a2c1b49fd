package org.centerpath.solver.monteiroadler.internal;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.centerpath.core.Accuracy;
import org.centerpath.core.Incumbent;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.method.StallDetector;

/**
 * Proposition 6.1: solves augmented problems until one decides the original. The proposition's cases presume constants
 * that are large enough, which moderate ones may not be. So a case counts only with a certificate that verifies, and
 * otherwise the constant at fault is raised.
 */
final class AugmentedRuns {
    /** By this run a constant may have grown 10¹⁵-fold, which is all that a double resolves. */
    private static final int MOST_RUNS = 6;

    /** The runs after which the lack of an optimum is likelier than constants that are too small. */
    private static final int RUNS_BEFORE_SEARCH = 2;
    /** The runs that begin in ordinary precision. */
    private static final int RUNS_IN_DOUBLES = 2;
    /** A point within this many tolerances lacks no more digits than a smaller penalty gives back. */
    private static final double NEARLY_OPTIMAL = 1e3;

    private final Problem standard;
    private final SolveContext context;
    private final MonteiroAdlerSettings settings;
    private final Incumbent incumbent;

    AugmentedRuns(Problem standard, SolveContext context, MonteiroAdlerSettings settings) {
        this.standard = standard;
        this.context = context;
        this.settings = settings;
        incumbent = new Incumbent(context);
    }

    /**
     * Ends with a verdict, as inaccurate, or with the best point when it is stopped.
     *
     * @param search case (ii), which drops the objective to tell an infeasible problem from an unbounded one
     */
    Outcome run(Supplier<Optional<Outcome>> search) {
        try {
            return decide(search).orElseGet(() -> incumbent.outcome(Status.INACCURATE, StallDetector.MESSAGE));
        } catch (StopException stop) {
            return incumbent.outcome(stop.status(), stop.reason());
        }
    }

    private Optional<Outcome> decide(Supplier<Optional<Outcome>> search) {
        LargeConstants constants = LargeConstants.of(standard);
        if (context.start().isPresent()) {
            double[] start = context.start().orElseThrow();
            Optional<Outcome> verdict = raiseUntilDecided(
                    constants.around(start),
                    raised -> Augmentation.around(
                            standard, raised, start, settings.parameters().theta()),
                    search);
            if (verdict.isPresent()) {
                return verdict;
            }
            context.warn("The runs from the given start gave no verdict, so the solver started afresh.");
        }
        return raiseUntilDecided(constants, this::augment, search);
    }

    private Optional<Outcome> raiseUntilDecided(
            LargeConstants first, Function<LargeConstants, Augmentation> augment, Supplier<Optional<Outcome>> search) {
        LargeConstants constants = first.overriddenBy(context.options());
        for (int count = 1; count <= MOST_RUNS; count++) {
            Augmentation augmentation = augment.apply(constants);
            var run = new PathRun(standard, augmentation, context, incumbent, settings);
            // Constants that were raised twice cost six digits, and full steps cannot take back earlier errors.
            if (count > RUNS_IN_DOUBLES) {
                run.raisePrecision();
            }
            Optional<Outcome> verdict = run.run().or(() -> certificate(augmentation, run.last()));
            boolean hasStalled = augmentation.sufficesAt(run.last());
            if (verdict.isEmpty() && hasStalled) {
                run.stopIfAtEpsilon();
                if (lacksOnlyDualDigits(augmentation.original(run.last()))) {
                    Augmentation milder = augment.apply(constants.withSmallerPenalty());
                    verdict = new PathRun(standard, milder, context, incumbent, settings).run();
                }
            }
            boolean searches = hasStalled ? count <= RUNS_BEFORE_SEARCH : count == RUNS_BEFORE_SEARCH;
            verdict = searches ? verdict.or(search) : verdict;
            if (verdict.isPresent() || hasStalled) {
                return verdict;
            }
            constants = constants.raised(
                    raises("lambda", augmentation.rowBinds(run.last())),
                    raises("penalty", augmentation.keepsArtificial(run.last())));
        }
        return Optional.empty();
    }

    private boolean lacksOnlyDualDigits(Point point) {
        Accuracy accuracy = context.measure(point);
        return accuracy.primalResidual() <= context.tolerance()
                && accuracy.worst() <= NEARLY_OPTIMAL * context.tolerance();
    }

    /** Passes on whether a constant is too small, and warns if it is one that the user set. */
    private boolean raises(String option, boolean isTooSmall) {
        if (isTooSmall && context.options().optionalNumber(option).isPresent()) {
            context.warn("The given " + option + " proved too small for Proposition 6.1, so it was raised.");
        }
        return isTooSmall;
    }

    private Augmentation augment(LargeConstants constants) {
        return settings.usesLpStart(standard)
                ? Augmentation.ofLpPaper(
                        standard, constants, settings.parameters().theta())
                : Augmentation.ofQpPaper(standard, constants);
    }

    /** The cases in which an artificial term does not vanish. In case (a) both do, and the run ends with the optimum. */
    private Optional<Outcome> certificate(Augmentation augmentation, PrimalDualPoint w) {
        Optional<Outcome> verdict = augmentation.keepsArtificial(w) ? infeasibility(augmentation, w) : Optional.empty();
        return augmentation.rowBinds(w) ? verdict.or(() -> unboundedness(augmentation, w)) : verdict;
    }

    /** Case (b), xₙ ≠ 0. Then y grows with the penalty, and rounding it with c = 0 gives a Farkas certificate. */
    private Optional<Outcome> infeasibility(Augmentation augmentation, PrimalDualPoint w) {
        Problem cone = Problem.draft(standard.matrix()).build();
        var near = new Point(
                new double[standard.variables()], augmentation.original(w).y());
        Point rounded = new ComplementaryRounding(settings, context)
                .round(cone, near, j -> w.x()[j] > w.z()[j] / augmentation.penalty());
        return verified(new Outcome.Infeasible(rounded.y()));
    }

    /** Case (c), zₙ₋₁ ≠ 0. Then x grows with λ, and rounding it with b = 0 and c = 0 gives a ray. */
    private Optional<Outcome> unboundedness(Augmentation augmentation, PrimalDualPoint w) {
        Problem cone =
                Problem.draft(standard.matrix()).hessian(standard.hessian()).build();
        var near = new Point(augmentation.original(w).x(), new double[standard.constraints()]);
        Point rounded = new ComplementaryRounding(settings, context)
                .round(cone, near, j -> w.x()[j] > Math.sqrt(augmentation.lambda()));
        return verified(new Outcome.Unbounded(near.x(), rounded.x()));
    }

    private Optional<Outcome> verified(Outcome claim) {
        return Optional.of(claim).filter(context::verifies);
    }
}
