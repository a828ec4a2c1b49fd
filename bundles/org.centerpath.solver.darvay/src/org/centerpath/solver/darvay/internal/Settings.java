package org.centerpath.solver.darvay.internal;

import java.util.List;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Options;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.linalg.MinimumDegree;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.kkt.KktSystem;
import org.centerpath.solver.darvay.SearchDirection;

/** What a solve and its auxiliary problems share: options, threads and the allowance of iterations. */
final class Settings {
    private final Workers workers;
    private final SearchDirection phi;
    private final boolean isPaper;

    Settings(SolveContext context, Workers workers) {
        this.workers = workers;
        Options options = context.options();
        phi = context.contribution(SearchDirection.EXTENSION_POINT, options.text("direction"), SearchDirection.class);
        isPaper = "paper".equals(options.text("mode"));
    }

    SearchDirection phi() {
        return phi;
    }

    boolean isPaper() {
        return isPaper;
    }

    KktSystem newSystem(Problem problem, Checkpoint checkpoint) {
        return new KktSystem(problem.matrix(), problem.hessian(), List.of(new MinimumDegree()), workers, checkpoint);
    }
}
