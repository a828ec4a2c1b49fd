package org.centerpath.solver.monteiroadler.internal;

import java.util.List;
import java.util.Optional;
import org.centerpath.core.Finding;
import org.centerpath.core.Incumbent;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.method.Digits;
import org.centerpath.method.GapTarget;

/** One run of Algorithm 3.1, after the centring steps that its start may need. */
final class PathRun {
    /** So many steps in a row that keep μ show that rounding errors have ended all progress. */
    private static final int MOST_RECENTRINGS = 30;

    private final PathProblem path;
    private final SolveContext context;
    private final MonteiroAdlerSettings settings;
    private final GapTarget target;
    private final MonteiroAdlerStoppingRule stopping;
    private final Incumbent incumbent;
    private final ApproximateNewtonSystem newton;
    private final MonteiroAdlerLog log;
    private PathPoint last;

    /**
     * Prepares a run.
     *
     * @param standard the original problem, whose points the incumbent takes
     * @throws StopException with status invalid, if δ would make μ negative
     */
    PathRun(
            Problem standard,
            PathProblem path,
            SolveContext context,
            Incumbent incumbent,
            MonteiroAdlerSettings settings) {
        this.path = path;
        this.context = context;
        this.incumbent = incumbent;
        this.settings = settings;
        Problem problem = path.problem();
        PathParameters parameters = settings.parameters();
        if (parameters.reduction(problem.variables()) <= 0) {
            throw new StopException(
                    Status.INVALID,
                    "Option delta must be below √n = " + Digits.brief(Math.sqrt(problem.variables()))
                            + ", or μ(1 − δ/√n) is not positive.");
        }
        last = path.start();
        target = GapTarget.of(context, last.w().gap());
        stopping = new MonteiroAdlerStoppingRule(standard, path, target, context, incumbent, settings);
        newton = new ApproximateNewtonSystem(path, settings, context);
        log = new MonteiroAdlerLog(path, newton, target, context, parameters);
    }

    /** Iterates until the test of Step 1 fails or no step can be found, and returns the optimum if it reached one. */
    Optional<Outcome> run() {
        incumbent.offer(path.original(last.w()));
        log.begin();
        if (centre()) {
            try {
                follow();
            } finally {
                log.summarise();
            }
        }
        Optional<Point> exact = stopping.exact(last.w());
        if (exact.isEmpty()) {
            return incumbent.isOptimal() ? Optional.of(incumbent.optimum()) : Optional.empty();
        }
        context.report(new Finding(
                "Complementary solution",
                "The last iterate was rounded: each variable and row is on its bound or has no multiplier.",
                List.of()));
        return Optional.of(new Outcome.Optimal(exact.get()));
    }

    /** Solves the Newton equations in twice the precision from now on, if the problem is small enough. */
    void raisePrecision() {
        newton.raisePrecision();
    }

    PrimalDualPoint last() {
        return last.w();
    }

    /**
     * Ends a solve whose run stopped at the user's own ε with no verdict.
     *
     * @throws StopException with status limit, if this run did
     */
    void stopIfAtEpsilon() {
        if (target.stopsAt(last.w().gap())) {
            throw new StopException(Status.LIMIT, GapTarget.MESSAGE);
        }
    }

    /** Whether the start is, or could be brought, within θ of the central path. */
    private boolean centre() {
        while (last.proximity() > settings.parameters().theta()) {
            Optional<PathPoint> next = InitialCentring.step(last, newton.direction(last.w(), last.mu()));
            if (next.isEmpty()) {
                return false;
            }
            log.addCentring(last.w(), next.get());
            last = next.get();
            newton.restartAt(last.w());
        }
        return true;
    }

    private void follow() {
        var search = new MuSearch(newton, settings.muRule(), settings.parameters());
        int recentrings = 0;
        while (recentrings < MOST_RECENTRINGS && stopping.continuesFrom(last.w())) {
            Optional<PathPoint> next = stepBy(search);
            if (next.isEmpty()) {
                return;
            }
            recentrings = next.get().mu() < last.mu() ? 0 : recentrings + 1;
            warnOfShorterStep(next.get());
            log.add(last.w(), next.get());
            last = next.get();
        }
    }

    /** Steps 2 to 4. Dearer arithmetic is worth its time only while the run may still lead to a first optimum. */
    private Optional<PathPoint> stepBy(MuSearch search) {
        boolean needsAccuracy = !incumbent.isOptimal() && path.sufficesAt(last.w());
        newton.approximate(last.w());
        if (needsAccuracy) {
            newton.adaptToErrors();
        }
        Optional<PathPoint> next = search.after(last);
        return next.isEmpty() && needsAccuracy && newton.raisePrecision() ? search.after(last) : next;
    }

    private void warnOfShorterStep(PathPoint next) {
        PathParameters parameters = settings.parameters();
        if (parameters.isBeyondProof()
                && settings.muRule() == MuRule.FIXED
                && next.mu() > last.mu() * parameters.reduction(last.w().x().length)) {
            context.warn("Some full steps with the given constants would have left the interior, so μ fell by less.");
        }
    }
}
