package org.centerpath.solver.darvay.internal;

import java.util.List;
import java.util.Optional;
import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.MinimumDegree;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.kkt.KktSystem;
import org.centerpath.method.Modes;
import org.centerpath.method.StallDetector;
import org.centerpath.solver.darvay.SearchDirection;

/** Algorithm 3.1 on the self-dual embedding of a problem in standard form. */
record WeightedPath(SelfDualEmbedding embedding, SearchDirection phi, SolveContext context, Workers workers) {
    /** Ends with a verdict, as inaccurate, or with the best point when it is stopped. */
    Outcome run() {
        EmbeddedPoint start = embedding.start(context.start()
                .orElseGet(() -> Vectors.filled(embedding.problem().variables(), 1)));
        var stopping = new DarvayStoppingRule(context);
        try {
            follow(start, stopping);
            return stopping.outcome(Status.INACCURATE, StallDetector.MESSAGE);
        } catch (StopException stop) {
            return stopping.outcome(stop.status(), stop.reason());
        }
    }

    private void follow(EmbeddedPoint start, DarvayStoppingRule stopping) {
        Problem problem = embedding.problem();
        var kkt = new KktSystem(problem.matrix(), problem.hessian(), List.of(new MinimumDegree()), workers, context);
        var log = new DarvayLog(embedding, start, context);
        WeightedStep last = WeightedStep.of(0, 0, new PathWeights(start.v()), start);
        log.add(start, last);
        while (stopping.continuesFrom(last.iterate())) {
            Optional<WeightedStep> step = stepAfter(last, kkt);
            while (step.isEmpty() && kkt.strengthen()) {
                step = stepAfter(last, kkt);
            }
            if (step.isEmpty()) {
                return;
            }
            log.add(last.iterate(), step.get());
            last = step.get();
        }
    }

    private Optional<WeightedStep> stepAfter(WeightedStep last, KktSystem kkt) {
        var newton = new EmbeddedNewtonSystem(embedding, kkt, last.iterate());
        var search = new ThetaSearch(newton, phi, last.iterate(), last.weights());
        return Modes.isPaper(context.options()) ? search.shortStep() : search.longStep(last.theta());
    }
}
