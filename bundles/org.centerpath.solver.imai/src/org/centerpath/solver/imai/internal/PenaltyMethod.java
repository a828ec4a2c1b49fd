package org.centerpath.solver.imai.internal;

import org.centerpath.linalg.Workers;
import org.centerpath.linalg.interior.DualPoint;
import org.centerpath.method.InteriorRun;

/** The algorithm of §3, which minimises F(x, c₀) = c(x, c₀)ᵐ⁺¹/Π aⁱ(x) while c₀ rises to the optimum. */
final class PenaltyMethod {
    /** "This while loop may be stopped within a few steps." */
    private static final int BOUND_STEPS = 3;

    private final InteriorRun run;
    private final Settings settings;
    private final Position at;
    private final DualCombination duals;
    private final Observer observer;

    PenaltyMethod(InteriorRun run, Settings settings, Workers workers) {
        this.run = run;
        this.settings = settings;
        at = new Position(run, workers);
        duals = new DualCombination(at.point(), settings.p());
        observer = new Observer(run, settings, at);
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
            if (!run.continues(observer.progress(t), at.pair(), at.bound().provedGap()) || !at.hasGap()) {
                break;
            }
            // 2.2°: Hξ = −η, and then the t at which F is least along ξ
            double[] xi = settings.usesConjugateGradients()
                    ? new BasisNewton(at.penalty(), at.basis(), run.context()).step()
                    : at.newtonStep();
            t = at.searchAlong(xi);
        }
        observer.conclude();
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
