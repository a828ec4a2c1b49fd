package org.centerpath.solver.barrier.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.StopException;
import org.centerpath.linalg.kkt.KktSystem;

/** The infeasible-start primal-dual iteration on a problem in {@link EqualityForm}. */
final class PathFollower {
    private final SolveContext context;
    private final Iterate iterate;
    private final Residuals residuals;
    private final NewtonSystem newton;
    private final PredictorCorrector predictorCorrector;
    private final StepLengths stepLengths;
    private final Monitor monitor;
    private final StartingPoint start;

    PathFollower(Problem problem, SolveContext context, Resources resources) {
        this.context = context;
        var data = new Data(problem);
        KktSystem kkt = resources.newSystem(data, context);
        iterate = new Iterate(data);
        residuals = new Residuals(data);
        newton = new NewtonSystem(data, iterate, residuals, kkt);
        predictorCorrector = new PredictorCorrector(
                data, iterate, residuals, newton, resources.correctors(kkt), context.tolerance());
        stepLengths = new StepLengths(data, iterate, residuals);
        monitor = new Monitor(data, iterate, residuals, context);
        start = new StartingPoint(data, kkt, iterate);
    }

    /**
     * Iterates to the end.
     *
     * @param search looks for a certificate; called at most once, when it seems that there is no optimum
     */
    Outcome run(Supplier<Optional<Outcome>> search) {
        try {
            start.place();
            Step step = Step.NONE;
            while (true) {
                residuals.update(iterate);
                context.report(residuals.progress(step), iterate::snapshot);
                Optional<Outcome> end = monitor.observe(search);
                if (end.isPresent()) {
                    return end.get();
                }
                step = monitor.callsForRestart() ? restart() : advance();
            }
        } catch (StopException e) {
            return monitor.end(e.status(), e.reason());
        }
    }

    private Step advance() {
        newton.factorize();
        Direction direction = predictorCorrector.direction();
        Step step = stepLengths.along(direction);
        iterate.move(direction, step);
        return step;
    }

    private Step restart() {
        start.placeFarOut();
        return Step.NONE;
    }
}
