package org.centerpath.solver.imai.internal;

import org.centerpath.linalg.Workers;
import org.centerpath.linalg.interior.DualPoint;
import org.centerpath.method.InteriorRun;

/** The algorithm of §3, which minimises F(x, c₀) = c(x, c₀)ᵐ⁺¹/Π aⁱ(x) while c₀ rises to the optimum. */
final class PenaltyMethod {
    /** The rounds of step 2.1, of which the paper says: "This while loop may be stopped within a few steps." */
    private static final int BOUND_STEPS = 3;

    private final InteriorRun run;
    private final ImaiSettings settings;
    private final PenaltyIterate at;
    private final DualCombination duals;
    private final ImaiReporter reporter;

    PenaltyMethod(InteriorRun run, ImaiSettings settings, Workers workers) {
        this.run = run;
        this.settings = settings;
        at = new PenaltyIterate(run, workers);
        duals = new DualCombination(at.point(), settings.p());
        reporter = new ImaiReporter(run, run.context(), settings, at);
    }

    void run() {
        double t = Double.NaN;
        while (true) {
            // 2.1°
            raiseLowerBound();
            if (settings.stopsAtBasis()) {
                at.basis().vertex().ifPresent(vertex -> run.offer(vertex));
            }
            // 2°: while c(x, c₀) ≥ ε
            if (!run.continues(reporter.progress(t), at.pair(), at.bound().provedGap()) || !at.hasGap()) {
                break;
            }
            // 2.2°: Hξ = −η, and then the t at which F is least along ξ
            double[] xi = settings.usesConjugateGradients()
                    ? new BasisNewton(at.penalty(), at.basis(), run.context()).step()
                    : at.newtonStep();
            t = at.searchAlong(xi);
        }
        reporter.reportFindings();
    }

    /** c₀ := max{c₀, c₀^(μ)}, where the paper has min by a misprint. */
    private void raiseLowerBound() {
        boolean rose = true;
        for (int k = 0; k < BOUND_STEPS && rose && at.hasGap(); k++) {
            double before = at.bound().gap();
            DualPoint proposal = settings.rule().propose(at);
            if (!duals.add(proposal)) {
                return;
            }
            at.bound().raise(proposal);
            at.bound().raise(duals.improve(at.bound().best()));
            rose = at.bound().gap() < before;
        }
    }
}
