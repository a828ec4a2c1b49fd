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

/**
 * Proposition 6.1: solves augmented problems until one decides the original. Its cases presume constants that are
 * large enough, which moderate ones may not be. So a case counts only with a certificate that verifies, and otherwise
 * the constant at fault is raised.
 */
final class Decision {
    private static final int MOST_RUNS = 6;

    /** The runs after which the lack of an optimum is likelier than constants that are too small. */
    private static final int RUNS_BEFORE_SEARCH = 2;

    private final Problem standard;
    private final SolveContext context;
    private final Settings settings;
    private final Incumbent incumbent;

    Decision(Problem standard, SolveContext context, Settings settings) {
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
            return decide(search)
                    .orElseGet(() -> incumbent.outcome(
                            Status.INACCURATE, "The iterates stopped improving before they reached the tolerance."));
        } catch (StopException stop) {
            return incumbent.outcome(stop.status(), stop.reason());
        }
    }

    private Optional<Outcome> decide(Supplier<Optional<Outcome>> search) {
        LargeConstants constants = LargeConstants.of(standard);
        Optional<double[]> start = context.start();
        for (int run = 1; run <= MOST_RUNS; run++) {
            Augmentation augmentation = augment(constants, start);
            var monitor = new Monitor(standard, augmentation, context, incumbent, settings);
            Iterate w = new PathFollower(augmentation, context, settings).run(monitor::goesOnFrom);
            if (incumbent.isOptimal()) {
                return Optional.of(optimum(monitor.exact()));
            }
            boolean rowBinds = augmentation.rowBinds(w);
            boolean keepsArtificial = augmentation.keepsArtificial(w);
            boolean isStuck = !rowBinds && !keepsArtificial && start.isEmpty();
            Optional<Outcome> verdict = keepsArtificial ? infeasibility(augmentation, w) : Optional.empty();
            verdict = verdict.or(() -> rowBinds ? unboundedness(augmentation, w) : Optional.empty());
            if (run == RUNS_BEFORE_SEARCH || isStuck && run < RUNS_BEFORE_SEARCH) {
                verdict = verdict.or(search);
            }
            if (verdict.isPresent() || isStuck) {
                return verdict;
            }
            if (start.isPresent()) {
                context.warn("No optimum was within reach of the given start, so the solver started afresh.");
                start = Optional.empty();
            } else {
                constants = constants.raised(rowBinds, keepsArtificial);
            }
        }
        return Optional.empty();
    }

    private Augmentation augment(LargeConstants constants, Optional<double[]> start) {
        if (start.isEmpty() && settings.usesLpStart(standard)) {
            return Augmentation.ofLpPaper(standard, constants, settings.theta());
        }
        double[] x = start.orElseGet(() -> Vectors.filled(standard.variables(), constants.lambda()));
        return Augmentation.ofQpPaper(standard, constants, x);
    }

    /** Case (a). */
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

    /** Case (b), xₙ ≠ 0. Then y is as large as the penalty, and rounded without the objective it is Farkas' proof. */
    private Optional<Outcome> infeasibility(Augmentation augmentation, Iterate w) {
        Problem cone = Problem.draft(standard.matrix()).build();
        var near = new Point(
                new double[standard.variables()], augmentation.original(w).y());
        Point rounded =
                new Rounding(settings, context).round(cone, near, j -> w.x()[j] > w.z()[j] / augmentation.penalty());
        return verified(new Outcome.Infeasible(rounded.y()));
    }

    /** Case (c), zₙ₋₁ ≠ 0. Then x is as large as λ, and rounded without b and c it is a ray. */
    private Optional<Outcome> unboundedness(Augmentation augmentation, Iterate w) {
        Problem cone =
                Problem.draft(standard.matrix()).hessian(standard.hessian()).build();
        var near = new Point(augmentation.original(w).x(), new double[standard.constraints()]);
        Point rounded =
                new Rounding(settings, context).round(cone, near, j -> w.x()[j] > Math.sqrt(augmentation.lambda()));
        return verified(new Outcome.Unbounded(near.x(), rounded.x()));
    }

    private Optional<Outcome> verified(Outcome claim) {
        return Optional.of(claim).filter(context::verifies);
    }
}
