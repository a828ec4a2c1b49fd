package org.centerpath.solver.darvay.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.linalg.MinimumDegree;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.kkt.KktSystem;
import org.centerpath.method.GapTarget;
import org.centerpath.method.Modes;
import org.centerpath.method.StallDetector;

/** Algorithm 3.1. */
record WeightedPath(Formulation formulation, PathEquation equation, SolveContext context, Workers workers) {
    /** Ends with a verdict, as inaccurate, or with the best point when it is stopped. */
    Outcome run(PrimalDualTriple start) {
        var target = GapTarget.of(context, start.gap());
        var stopping = new DarvayStoppingRule(formulation, target, context);
        try {
            PrimalDualTriple last = follow(start, target, stopping);
            return target.stopsAt(last.gap())
                    ? stopping.outcome(Status.LIMIT, GapTarget.MESSAGE)
                    : stopping.outcome(Status.INACCURATE, StallDetector.MESSAGE);
        } catch (StopException stop) {
            return stopping.outcome(stop.status(), stop.reason());
        }
    }

    /** Iterates until the stopping rule ends the run or no step can be found, and returns the last iterate. */
    private PrimalDualTriple follow(PrimalDualTriple start, GapTarget target, DarvayStoppingRule stopping) {
        Problem problem = formulation.problem();
        var kkt = new KktSystem(problem.matrix(), problem.hessian(), List.of(new MinimumDegree()), workers, context);
        var log = new DarvayLog(formulation, start, target, context);
        log.announce(equation);
        WeightedStep last = WeightedStep.of(0, 0, new PathWeights(start.v()), start);
        log.add(start, last);
        while (stopping.continuesFrom(last.iterate())) {
            Optional<WeightedStep> step = stepAfter(last, kkt);
            while (step.isEmpty() && kkt.strengthen()) {
                step = stepAfter(last, kkt);
            }
            if (step.isEmpty()) {
                break;
            }
            log.add(last.iterate(), step.get());
            last = step.get();
        }
        return last.iterate();
    }

    private Optional<WeightedStep> stepAfter(WeightedStep last, KktSystem kkt) {
        PrimalDualTriple at = last.iterate();
        var search = new ThetaSearch(formulation.linearise(kkt, at), equation, at, last.weights());
        OptionalDouble theta = context.options().optionalNumber("theta");
        if (theta.isEmpty()) {
            return Modes.isPaper(context.options()) ? search.shortStep() : search.longStep(last.theta());
        }
        Optional<WeightedStep> step = search.givenStep(theta.getAsDouble());
        if (step.isPresent() && step.get().theta() != theta.getAsDouble()) {
            context.warn("Some full steps with the given theta would have left the interior or the domain of φ."
                    + " The column θ shows what was taken in their place.");
        }
        return step;
    }
}
