package org.centerpath.solver.monteiroadler.internal;

import java.util.List;
import java.util.Locale;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Options;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.SparseMatrix;
import org.centerpath.linalg.MinimumDegree;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.kkt.KktSystem;
import org.centerpath.method.Modes;
import org.centerpath.solver.monteiroadler.UpdateScheme;

/** What the runs of a solve share: the options, with each {@code auto} resolved, and the threads. */
record MonteiroAdlerSettings(Options options, UpdateScheme scheme, Workers workers) {
    /** Lemma 4.3 lets exact Newton steps keep any θ up to ⅔. */
    private static final double PRACTICAL_THETA = 0.5;

    static MonteiroAdlerSettings of(SolveContext context, Workers workers) {
        String id = Modes.choice(context.options(), "updates", "scheme-5.1", "exact");
        UpdateScheme scheme = context.contribution(UpdateScheme.EXTENSION_POINT, id, UpdateScheme.class);
        return new MonteiroAdlerSettings(context.options(), scheme, workers);
    }

    double theta() {
        return Modes.isPaper(options) ? Theory.THETA : PRACTICAL_THETA;
    }

    MuRule muRule() {
        String rule = Modes.choice(options, "mu-rule", "fixed", "proximity");
        return MuRule.valueOf(rule.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    boolean usesLpStart(Problem problem) {
        String paper = options.text("initialisation");
        return "auto".equals(paper) ? problem.isLinear() : "lp".equals(paper);
    }

    boolean rounds() {
        return options.isOn("rounding");
    }

    KktSystem newSystem(SparseMatrix a, SparseMatrix q, Checkpoint checkpoint) {
        return new KktSystem(a, q, List.of(new MinimumDegree()), workers, checkpoint);
    }
}
