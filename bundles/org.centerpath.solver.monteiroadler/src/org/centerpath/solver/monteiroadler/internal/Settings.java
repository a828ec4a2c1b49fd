package org.centerpath.solver.monteiroadler.internal;

import java.util.List;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Options;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.SparseMatrix;
import org.centerpath.linalg.MinimumDegree;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.kkt.KktSystem;
import org.centerpath.solver.monteiroadler.UpdateScheme;

/** What the runs of a solve share: the options with each {@code auto} resolved, threads and the iterations left. */
final class Settings {
    /** Lemma 4.3 lets exact Newton steps keep any θ up to ⅔. */
    private static final double PRACTICAL_THETA = 0.5;

    private final Options options;
    private final Workers workers;
    private final UpdateScheme scheme;

    Settings(SolveContext context, Workers workers) {
        options = context.options();
        this.workers = workers;
        String id = choice("updates", isPaper() ? "scheme-5.1" : "exact");
        scheme = context.contribution(UpdateScheme.EXTENSION_POINT, id, UpdateScheme.class);
    }

    double theta() {
        return isPaper() ? Theory.THETA : PRACTICAL_THETA;
    }

    MuRule muRule() {
        return switch (choice("mu-rule", isPaper() ? "fixed" : "proximity")) {
            case "fixed" -> MuRule.FIXED;
            case "step-bound" -> MuRule.STEP_BOUND;
            default -> MuRule.PROXIMITY;
        };
    }

    UpdateScheme scheme() {
        return scheme;
    }

    boolean usesLpStart(Problem problem) {
        return "lp".equals(choice("initialisation", problem.isLinear() ? "lp" : "qp"));
    }

    boolean rounds() {
        return options.isOn("rounding");
    }

    KktSystem newSystem(SparseMatrix a, SparseMatrix q, Checkpoint checkpoint) {
        return new KktSystem(a, q, List.of(new MinimumDegree()), workers, checkpoint);
    }

    private boolean isPaper() {
        return "paper".equals(options.text("mode"));
    }

    private String choice(String key, String automatic) {
        return "auto".equals(options.text(key)) ? automatic : options.text(key);
    }
}
