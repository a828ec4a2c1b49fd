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
import org.centerpath.simplex.Finish;
import org.centerpath.simplex.Finisher;

/**
 * The step between a solver and the result. It hands a verdict to the {@link Finisher} for either of two reasons: to
 * replace the solver's point by an exact one, or to make sure of a verdict that a tolerance cannot settle. The option
 * {@code vertex} decides only the first. No choice of it lets a verdict stand that the exact answer refutes.
 */
final class Finishing {
    /** Up to this many variables and constraints together, every optimum is compared with the exact one. */
    private static final int ALWAYS_CHECKED = 250;

    /** Up to this many, the exact vertex is cheap enough for values that are shown and for certificates that slip. */
    private static final int SMALL = 2000;

    /** Up to this many, a slight doubt is worth settling. */
    private static final int MEDIUM = 50_000;

    // A slight and a serious doubt, as multiples of the safe residual. A serious one left unsettled gives a warning.
    private static final double SLIGHT = 0.1;
    private static final double SERIOUS = 10;

    // The time for work that nobody asked for: some seconds, plus a multiple of the time that the solver took.
    private static final Allowance FOR_SLIGHT_DOUBT = new Allowance(1, 0.25);
    private static final Allowance FOR_DOUBT = new Allowance(3, 0.25);
    private static final Allowance FOR_VERDICT = new Allowance(10, 2);

    private final Problem problem;
    private final RootContext context;
    private final SolveRecorder recorder;
    private final Mode mode;
    private final int size;
    private final double safeResidual;
    private Optional<Finish.Failed> failure = Optional.empty();

    /** Whether an exact answer bore out the solver's point. */
    private boolean confirmed;

    /** When the solver's point gives way to the exact one. */
    enum Mode {
        NEVER,
        IF_NEEDED,
        IF_NEEDED_OR_SMALL,
        ALWAYS
    }

    private record Allowance(double seconds, double share) {}

    Finishing(Problem problem, RootContext context, Mode mode) {
        this.problem = problem;
        this.context = context;
        this.mode = mode;
        recorder = context.recorder();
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
            case LIMIT -> reachedOwnIterationLimit() ? mend(verdict) : verdict;
            default -> verdict;
        };
    }

    /** A limit that the user set ends the work. The solver's default only says that its method is getting nowhere. */
    private boolean reachedOwnIterationLimit() {
        return recorder.stop().isEmpty() && !context.request().settings().containsKey(CommonOptions.MAX_ITERATIONS);
    }

    private Verdict mend(Verdict verdict) {
        if (mode == Mode.NEVER) {
            return verdict;
        }
        if (finish(verdict, FOR_VERDICT) instanceof Finish.Found found) {
            return adopt(found);
        }
        return recorder.stop()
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
        boolean isWanted = mode == Mode.ALWAYS || mode == Mode.IF_NEEDED_OR_SMALL && size <= SMALL;
        if (!isWanted && size > ALWAYS_CHECKED && !isInDoubt(verdict)) {
            return verdict;
        }
        if (!(finish(verdict, isWanted ? FOR_DOUBT : allowanceFor(verdict)) instanceof Finish.Found found)) {
            return verdict;
        }
        if (isWanted || found.verdict().status() != Status.OPTIMAL) {
            return adopt(found);
        }
        return compare(verdict, found);
    }

    /** Keeps the solver's optimum if the exact one bears it out and leaves no doubt. */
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
                : allowance.seconds() + (1 + allowance.share()) * recorder.seconds();
        Checkpoint checkpoint = () -> {
            recorder.check();
            if (recorder.seconds() > deadline) {
                throw new StopException(Status.LIMIT, "It took too long.");
            }
        };
        Finish finish = new Finisher(problem, context.tolerance(), checkpoint).run(verdict.solution());
        failure = finish instanceof Finish.Failed failed ? Optional.of(failed) : Optional.empty();
        return finish;
    }

    private Verdict adopt(Finish.Found found) {
        recorder.add(found.finding());
        found.basis().ifPresent(recorder::keepBasis);
        return found.verdict();
    }

    /** Warns of what finishing has left open about the verdict with which the solve ends. */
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
