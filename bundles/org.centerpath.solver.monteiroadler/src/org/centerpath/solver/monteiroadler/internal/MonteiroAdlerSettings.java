package org.centerpath.solver.monteiroadler.internal;

import java.util.List;
import java.util.Locale;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Options;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.SparseMatrix;
import org.centerpath.linalg.MinimumDegree;
import org.centerpath.linalg.NestedDissection;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.kkt.KktSystem;
import org.centerpath.method.Digits;
import org.centerpath.method.Modes;
import org.centerpath.solver.monteiroadler.UpdateScheme;

/** What the runs of a solve share: the options, with each {@code auto} resolved, and the threads. */
record MonteiroAdlerSettings(Options options, UpdateScheme scheme, PathParameters parameters, Workers workers) {
    static MonteiroAdlerSettings of(SolveContext context, Workers workers) {
        String id = Modes.choice(context.options(), "updates", "scheme-5.1", "exact");
        UpdateScheme scheme = context.contribution(UpdateScheme.EXTENSION_POINT, id, UpdateScheme.class);
        var parameters = PathParameters.of(context.options(), scheme instanceof ExactScheme);
        if (scheme instanceof ExactScheme) {
            warnIfSet(context, "gamma", "with exact updates");
        }
        if (parameters.isBeyondProof()) {
            double proved = parameters.provedProximity();
            context.warn("Theorem 4.1 does not cover " + parameters + ": its proof "
                    + (Double.isFinite(proved)
                            ? "bounds the proximity after a step only by " + Digits.brief(proved) + ", which exceeds θ."
                            : "needs δ < 1."));
        }
        return new MonteiroAdlerSettings(context.options(), scheme, parameters, workers);
    }

    /** Warns of an option that this solve cannot use. */
    static void warnIfSet(SolveContext context, String key, String circumstance) {
        if (!context.options().text(key).isEmpty()) {
            context.warn("The option " + key + " has no effect " + circumstance + ".");
        }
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
        return new KktSystem(a, q, List.of(new MinimumDegree(), new NestedDissection()), workers, checkpoint);
    }
}
