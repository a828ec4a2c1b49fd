package org.centerpath.solver.monteiroadler.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.core.Finding;
import org.centerpath.core.Incumbent;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Vectors;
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

    private final Problem standard;
    private final SolveContext context;
    private final MonteiroAdlerSettings settings;
    private final Incumbent incumbent;

    private record Run(PrimalDualPoint last, Optional<Outcome> verdict) {}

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
        Optional<Outcome> verdict = context.start().isPresent() ? fromUsersStart(constants) : Optional.empty();
        for (int count = 1; verdict.isEmpty() && count <= MOST_RUNS; count++) {
            Augmentation augmentation = augment(constants);
            Run run = solve(augmentation);
            boolean hasStalled = augmentation.sufficesAt(run.last());
            boolean searches = hasStalled ? count <= RUNS_BEFORE_SEARCH : count == RUNS_BEFORE_SEARCH;
            verdict = searches ? run.verdict().or(search) : run.verdict();
            if (hasStalled) {
                break;
            }
            constants = constants.raised(augmentation.rowBinds(run.last()), augmentation.keepsArtificial(run.last()));
        }
        return verdict;
    }

    /** A start can be central only in a region about its own size, which may not hold an optimum. */
    private Optional<Outcome> fromUsersStart(LargeConstants constants) {
        Run run = solve(
                Augmentation.ofQpPaper(standard, constants, context.start().orElseThrow()));
        if (run.verdict().isEmpty()) {
            context.warn("No optimum was within reach of the given start, so the solver started afresh.");
        }
        return run.verdict();
    }

    private Augmentation augment(LargeConstants constants) {
        return settings.usesLpStart(standard)
                ? Augmentation.ofLpPaper(standard, constants, settings.theta())
                : Augmentation.ofQpPaper(standard, constants, Vectors.filled(standard.variables(), constants.lambda()));
    }

    /** Runs Algorithm 3.1 and goes through the cases. */
    private Run solve(Augmentation augmentation) {
        var stopping = new MonteiroAdlerStoppingRule(standard, augmentation, context, incumbent, settings);
        PrimalDualPoint w = new AugmentedPath(augmentation, context, settings).run(stopping::continuesFrom);
        Optional<Point> exact = stopping.exact(w);
        if (incumbent.isOptimal()) {
            return new Run(w, Optional.of(optimum(exact)));
        }
        Optional<Outcome> verdict = augmentation.keepsArtificial(w) ? infeasibility(augmentation, w) : Optional.empty();
        return new Run(w, augmentation.rowBinds(w) ? verdict.or(() -> unboundedness(augmentation, w)) : verdict);
    }

    /** Case (a): both artificial terms vanish, so the point is optimal. */
    private Outcome optimum(Optional<Point> exact) {
        if (exact.isEmpty()) {
            return incumbent.optimum();
        }
        context.report(new Finding(
                "Complementary solution",
                "The last iterate was rounded: each variable and row is on its bound or has no multiplier.",
                List.of()));
        return new Outcome.Optimal(exact.get());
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
