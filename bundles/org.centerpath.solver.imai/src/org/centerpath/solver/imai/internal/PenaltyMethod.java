package org.centerpath.solver.imai.internal;

import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.interior.DualPoint;
import org.centerpath.method.InteriorRun;

/** The algorithm of §3, which minimises F(x, c₀) = c(x, c₀)ᵐ⁺¹/Π aⁱ(x) while c₀ rises to the optimum. */
final class PenaltyMethod {
    private final InteriorRun run;
    private final ImaiSettings settings;
    private final PenaltyIterate at;
    private final DualCombination duals;
    private final ImaiReporter reporter;
    private final ImaiFindings findings;

    PenaltyMethod(InteriorRun run, ImaiSettings settings, Workers workers) {
        this.run = run;
        this.settings = settings;
        at = new PenaltyIterate(run, settings.fixesBound(), workers);
        duals = new DualCombination(at.point(), settings.p());
        reporter = new ImaiReporter(run, run.context(), settings, at);
        findings = new ImaiFindings(run, run.context(), settings, at);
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
            if (!run.isOptimal() && at.isFinalMinimiser()) {
                findings.reportMinimiser();
                throw new StopException(
                        Status.INACCURATE,
                        "The point minimises the penalty function for the fixed c0, and is no optimum. Leave c0 out to"
                                + " let the bound rise.");
            }
            // 2.2°: Hξ = −η, and then the t at which F is least along ξ
            double[] xi = settings.usesConjugateGradients()
                    ? new BasisNewton(at.penalty(), at.basis(), run.context()).step()
                    : at.newtonStep();
            t = at.searchAlong(xi);
        }
        if (run.isOptimal()) {
            findings.reportOptimum();
        }
    }

    /** c₀ := max{c₀, c₀^(μ)}, where the paper has min by a misprint. */
    private void raiseLowerBound() {
        int rounds = 0;
        while (rounds < settings.boundSteps()
                && at.hasGap()
                && raises(settings.rule().propose(at))) {
            rounds++;
        }
        // At x̂(c₀) every rule gives the multipliers of Theorem 2.1, which raise c₀.
        // A nearly singular basis loses them to rounding, and the sparse factor does not.
        if (rounds == 0 && at.isNearMinimiser() && at.hasGap()) {
            raises(at.newtonLine().best(at.point()));
        }
    }

    /** Takes in a dual solution, improves on it by (2.7), and says whether c₀ rose. */
    private boolean raises(DualPoint proposal) {
        double before = at.gap();
        if (duals.add(proposal)) {
            at.bound().raise(proposal);
            at.bound().raise(duals.improve(at.bound().best()));
        }
        return at.gap() < before;
    }
}
