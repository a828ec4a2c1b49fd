package org.centerpath.service.internal;

import java.util.Locale;
import java.util.Optional;
import org.centerpath.core.Accuracy;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Solution;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Verdict;
import org.centerpath.service.budget.TimeBudget;
import org.centerpath.simplex.Finish;
import org.centerpath.simplex.Finisher;

/**
 * The step between a solver and the result. It runs the {@link Finisher} for either of two reasons: to replace the
 * solver's point by an exact one, or to settle a verdict that is in doubt because its residuals, though within the
 * tolerance, could hide another answer. The option {@code vertex} governs only the replacement. Whatever that option
 * says, a verdict that the exact answer refutes does not stand. {@code docs/verification.md} tabulates these rules.
 */
final class Finishing {
    /** Up to this size (variables plus constraints), every optimum is compared with the exact one. */
    private static final int ALWAYS_CHECKED = 250;

    /** Up to this size, finishing is cheap enough to run for displayed values and for inexact certificates. */
    private static final int SMALL = 2000;

    /** Up to this size, a slight doubt is settled. Above it, only a serious doubt is worth the time. */
    private static final int MEDIUM = 50_000;

    // A residual raises a slight or a serious doubt if it exceeds these multiples of Accuracy.safeResidual.
    // A serious doubt that stays unsettled gives a warning.
    private static final double SLIGHT = 0.1;
    private static final double SERIOUS = 10;

    // Finishing that the user did not ask for is cut short, so that it cannot dwarf the time of the solve.
    private static final Allowance FOR_SLIGHT_DOUBT = new Allowance(1, 0.25);
    private static final Allowance FOR_DOUBT = new Allowance(3, 0.25);
    private static final Allowance FOR_EXACT_VALUES = new Allowance(10, 1);
    private static final Allowance FOR_VERDICT = new Allowance(10, 2);

    private final Problem problem;
    private final RootContext context;
    private final SolveRecorder recorder;
    private final TimeBudget budget;
    private final Mode mode;
    private final int size;
    private final double safeResidual;
    private Optional<Finish.Failed> failure = Optional.empty();

    /** Whether an exact answer confirmed the solver's point. */
    private boolean confirmed;

    /** When the solver's point is replaced by the exact one. That is needed if the point is inaccurate or in doubt. */
    enum Mode {
        NEVER,
        IF_NEEDED,
        IF_NEEDED_OR_SMALL,
        IF_NEEDED_OR_QUICK,
        ALWAYS
    }

    /** The time that finishing may take: some seconds, plus a share of the time that the solve has taken so far. */
    private record Allowance(double seconds, double share) {}

    Finishing(Problem problem, RootContext context, Mode mode) {
        this.problem = problem;
        this.context = context;
        this.mode = mode;
        recorder = context.recorder();
        budget = recorder.budget();
        size = problem.variables() + problem.constraints();
        safeResidual = Accuracy.safeResidual(context.tolerance());
    }

    /** The verdict on a convex problem, after whatever finishing it calls for. */
    Verdict apply(Verdict verdict) {
        failure = Optional.empty();
        return switch (verdict.status()) {
            case OPTIMAL -> confirmOptimum(verdict);
            case INFEASIBLE, UNBOUNDED -> confirmCertificate(verdict);
            case INACCURATE -> mend(verdict);
            case LIMIT -> reachedDefaultIterationLimit() ? mend(verdict) : verdict;
            default -> verdict;
        };
    }

    /**
     * Whether the solver ran into its default iteration limit, which only shows that its method stalled. A limit that
     * the user set ends the solve, with no finishing.
     */
    private boolean reachedDefaultIterationLimit() {
        return budget.stop().isEmpty() && !context.request().settings().containsKey(CommonOptions.MAX_ITERATIONS);
    }

    /** Seeks a verdict for a solve that ended without one. */
    private Verdict mend(Verdict verdict) {
        if (mode == Mode.NEVER) {
            return verdict;
        }
        if (finish(verdict, FOR_VERDICT) instanceof Finish.Found found) {
            return adopt(found);
        }
        return budget.stop()
                .map(stop -> new Verdict(stop.status(), stop.reason(), verdict.solution(), Optional.empty()))
                .orElse(verdict);
    }

    private Verdict confirmCertificate(Verdict verdict) {
        boolean isUncertain =
                isInDoubt(verdict) || size <= SMALL && context.verifier().slips(verdict);
        if (!isUncertain) {
            return verdict;
        }
        Finish finish = finish(verdict, allowanceFor(verdict));
        // A certificate has no vertex, so the user is not warned of a missing one.
        failure = Optional.empty();
        if (finish instanceof Finish.Found found
                && (isInDoubt(verdict) || found.verdict().status() != verdict.status())) {
            return adopt(found);
        }
        return verdict;
    }

    private Verdict confirmOptimum(Verdict verdict) {
        boolean isWanted = mode == Mode.ALWAYS
                || mode == Mode.IF_NEEDED_OR_QUICK
                || mode == Mode.IF_NEEDED_OR_SMALL && size <= SMALL;
        if (!isWanted && size > ALWAYS_CHECKED && !isInDoubt(verdict)) {
            return verdict;
        }
        Allowance wanted = mode == Mode.IF_NEEDED_OR_QUICK ? FOR_EXACT_VALUES : FOR_DOUBT;
        if (!(finish(verdict, isWanted ? wanted : allowanceFor(verdict)) instanceof Finish.Found found)) {
            return verdict;
        }
        if (isWanted || found.verdict().status() != Status.OPTIMAL) {
            return adopt(found);
        }
        return compare(verdict, found);
    }

    /**
     * Chooses between the solver's optimum and the exact one. The exact one is adopted, where the mode allows that, if
     * the two disagree or if only the exact one is free of doubt.
     */
    private Verdict compare(Verdict verdict, Finish.Found found) {
        Solution own = verdict.solution().orElseThrow();
        Solution exact = found.verdict().solution().orElseThrow();
        boolean agrees = context.verifier().agrees(own, exact);
        confirmed = agrees && !isInDoubt(found.verdict());
        if (mode != Mode.NEVER && (!agrees || confirmed && isInDoubt(verdict))) {
            return adopt(found);
        }
        return agrees ? verdict : refuted(own, exact);
    }

    private static Verdict refuted(Solution own, Solution exact) {
        String reason = String.format(
                Locale.ROOT,
                "The solver stopped within the tolerance at an objective of %.10g, but the optimum is %.10g. The option"
                        + " vertex=on gives that solution.",
                own.objective(),
                exact.objective());
        return new Verdict(Status.INACCURATE, reason, Optional.of(own), Optional.empty());
    }

    private Allowance allowanceFor(Verdict verdict) {
        return size <= ALWAYS_CHECKED || seriousDoubt(verdict).isPresent() ? FOR_DOUBT : FOR_SLIGHT_DOUBT;
    }

    private boolean isInDoubt(Verdict verdict) {
        return context.verifier()
                .doubt(verdict, (size <= MEDIUM ? SLIGHT : SERIOUS) * safeResidual)
                .isPresent();
    }

    private Optional<String> seriousDoubt(Verdict verdict) {
        return context.verifier().doubt(verdict, SERIOUS * safeResidual);
    }

    private Finish finish(Verdict verdict, Allowance allowance) {
        double deadline = mode == Mode.ALWAYS
                ? Double.POSITIVE_INFINITY
                : allowance.seconds() + (1 + allowance.share()) * budget.seconds();
        Checkpoint checkpoint = () -> {
            budget.check();
            if (budget.seconds() > deadline) {
                throw new StopException(Status.LIMIT, "It took too long.");
            }
        };
        context.beginPhase("finishing");
        Finish finish = new Finisher(problem, context.tolerance(), checkpoint).run(verdict.solution());
        failure = finish instanceof Finish.Failed failed ? Optional.of(failed) : Optional.empty();
        return finish;
    }

    private Verdict adopt(Finish.Found found) {
        recorder.add(found.finding());
        found.basis().ifPresent(recorder::keepBasis);
        return found.verdict();
    }

    /** Warns of a requested vertex that was not found, and of a serious doubt about the final verdict. */
    void warnAbout(Verdict last) {
        if (mode == Mode.ALWAYS) {
            Optional<Finish.Failed> reason = last.status() == Status.LOCALLY_OPTIMAL && !recorder.hasBasis()
                    ? Optional.of(Finish.Failed.NOT_CONVEX)
                    : failure;
            reason.ifPresent(failed -> recorder.warn(failed.warning()));
        }
        if (!confirmed) {
            seriousDoubt(last).ifPresent(recorder::warn);
        }
    }
}
