package org.centerpath.solver.darvay.internal;

import java.util.Optional;
import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.kkt.KktSystem;

/** Algorithm 3.1 on the self-dual embedding of a problem in standard form. */
final class WeightedPath {
    private final Embedding embedding;
    private final SolveContext context;
    private final Settings settings;
    private final Monitor monitor;

    WeightedPath(Problem standard, SolveContext context, Settings settings) {
        embedding = new Embedding(standard);
        this.context = context;
        this.settings = settings;
        monitor = new Monitor(context);
    }

    /** Ends with a verdict, as inaccurate, or with the best point when it is stopped. */
    Outcome run() {
        Iterate start = embedding.start(context.start()
                .orElseGet(() -> Vectors.filled(embedding.problem().variables(), 1)));
        try {
            return follow(start);
        } catch (StopException stop) {
            return monitor.end(stop.status(), stop.reason());
        }
    }

    private Outcome follow(Iterate start) {
        KktSystem kkt = settings.newSystem(embedding.problem(), context);
        var log = new Log(embedding, start, context);
        Step last = Step.of(0, 0, new Weights(start.v()), start);
        log.add(start, last);
        while (monitor.goesOnFrom(last.iterate())) {
            Iterate at = last.iterate();
            Optional<Step> step = stepAfter(last, kkt);
            while (step.isEmpty() && kkt.strengthen()) {
                step = stepAfter(last, kkt);
            }
            if (step.isEmpty()) {
                break;
            }
            last = step.get();
            log.add(at, last);
        }
        return monitor.end(Status.INACCURATE, "The iterates stopped improving before they reached the tolerance.");
    }

    private Optional<Step> stepAfter(Step last, KktSystem kkt) {
        var newton = new NewtonSystem(embedding, kkt, last.iterate());
        var choice = new StepChoice(newton, settings.phi(), last.iterate(), last.weights());
        return settings.isPaper() ? choice.shortStep() : choice.longStep(last.theta());
    }
}
