package org.centerpath.solver.barrier.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Options;
import org.centerpath.core.SolveContext;
import org.centerpath.linalg.Ordering;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.kkt.KktSystem;

/** What a solve and its auxiliary problems share: options and threads. */
final class BarrierSettings {
    private static final String ORDERINGS = "org.centerpath.solver.barrier.orderings";
    private static final List<String> AUTOMATIC = List.of("minimum-degree", "nested-dissection");

    private final Workers workers;
    private final List<Ordering> orderings = new ArrayList<>();
    private final OptionalDouble correctors;

    BarrierSettings(SolveContext context, Workers workers) {
        this.workers = workers;
        Options options = context.options();
        String choice = options.text("ordering");
        for (String id : "auto".equals(choice) ? AUTOMATIC : List.of(choice)) {
            orderings.add(context.contribution(ORDERINGS, id, Ordering.class));
        }
        correctors = options.optionalNumber("correctors");
    }

    Workers workers() {
        return workers;
    }

    KktSystem newSystem(BarrierProblem data, Checkpoint checkpoint) {
        return new KktSystem(data.a, data.q, orderings, workers, checkpoint);
    }

    /** A corrector costs a solve and may save a factorisation, so one more is allowed each time their cost ratio doubles. */
    int correctors(KktSystem kkt) {
        return (int) correctors.orElse(Math.max(2, Math.min(6, 1 + Math.getExponent(kkt.factorToSolveRatio()))));
    }
}
