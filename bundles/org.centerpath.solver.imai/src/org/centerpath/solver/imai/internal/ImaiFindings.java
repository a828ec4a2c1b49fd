package org.centerpath.solver.imai.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.centerpath.core.Finding;
import org.centerpath.core.SolveContext;
import org.centerpath.core.StopException;
import org.centerpath.method.InteriorRun;

/** Tells the user, at the end of a run, what the theorems say of the user's own model. */
record ImaiFindings(InteriorRun run, SolveContext context, ImaiSettings settings, PenaltyIterate at) {
    private static final String INACTIVE = "Inactive constraints";

    /**
     * The relative gaps of the minimisers at which the theorems are applied. A smaller gap proves more, and a larger one
     * is tried if rounding errors hide that minimiser.
     */
    private static final double[] GAPS = {1e-10, 1e-8, 1e-6};

    /** Reports on a verified optimum, which shows that the artificial box holds one. */
    void reportOptimum() {
        run.reportBound(at.bound().provedValue());
        Optional<MinimiserPath.Minimiser> minimiser = nearOptimum();
        minimiser.ifPresent(found -> reportEstimate(found.ellipsoid()));
        if (!settings.provesInactive()) {
            return;
        }
        if (run.usersModel().isEmpty()) {
            reportNone("Presolve merges constraints and discards optima, so a proof would not be about your model."
                    + " Set presolve=off to have them by name.");
        } else if (minimiser.isEmpty()) {
            reportNone("Theorem 4.3 needs a minimiser of the penalty function, and none was found.");
        } else {
            proveAt(minimiser.get());
        }
    }

    private void proveAt(MinimiserPath.Minimiser minimiser) {
        try {
            reportNames(InactiveSet.prove(run, minimiser.ellipsoid(), minimiser.metric()));
        } catch (StopException e) {
            reportNone("The solve was stopped during the proof. Set inactive=off to leave the proof out.");
            throw e;
        }
    }

    /** Reports on x̂(c₀) for a fixed c₀, if there is no artificial variable and the box is shown to hold every optimum. */
    void reportMinimiser() {
        var ellipsoid = new OptimalEllipsoid(at.point(), at.plane());
        Optional<InactiveSet> set = context.start()
                .filter(start -> ellipsoid.exists())
                .map(start -> InactiveSet.prove(run, ellipsoid, at.metric()))
                .filter(found -> found.isBoxInactive());
        if (set.isEmpty()) {
            reportNone(
                    "This minimiser depends on the artificial variable or box. Give a start, and bound free variables.");
            return;
        }
        run.reportBound(at.bound().provedValue());
        reportEstimate(ellipsoid);
        if (settings.provesInactive()) {
            reportNames(set.get());
        }
    }

    /** Looks for a minimiser from the last iterate, and failing that along the whole path from the start. */
    private Optional<MinimiserPath.Minimiser> nearOptimum() {
        double unit = (1 + Math.abs(at.point().objective() - run.problem().constant()))
                / (at.point().inequalities() + 1);
        Optional<MinimiserPath.Minimiser> found = follow(at, unit * GAPS[0]);
        for (int k = 0; k < GAPS.length && found.isEmpty(); k++) {
            found = follow(at.atStart(), unit * GAPS[k]);
        }
        return found;
    }

    /**
     * A minimiser that misses the user's constraints belongs to another problem. The iterates may have drifted off the
     * rows, or a basis may have been optimal while the cost of the artificial variable was too small.
     */
    private Optional<MinimiserPath.Minimiser> follow(PenaltyIterate from, double mu) {
        return new MinimiserPath(from)
                .follow(mu)
                .filter(found -> run.isFeasible(found.ellipsoid().point().x()));
    }

    private void reportEstimate(OptimalEllipsoid ellipsoid) {
        double estimate = context.userObjective(ellipsoid.estimate());
        context.report(new Finding(
                "Estimate of the optimum",
                String.format(Locale.ROOT, "Theorem 7.1 estimates it as %.12g.", estimate),
                List.of()));
    }

    private void reportNames(InactiveSet set) {
        InactiveSet.InactiveNames names = set.namesIn(run.usersModel().orElseThrow());
        String remark = set.isBoxInactive()
                ? ""
                : " The optima may be unbounded, so only slacks that stay the same along them count.";
        report("Inactive bounds", "these variables lie strictly within their bounds", remark, names.variables());
        report(INACTIVE, "these constraints have slack", remark, names.constraints());
    }

    private void report(String title, String claim, String remark, List<String> names) {
        String proof = names.isEmpty() ? "none inactive." : "that " + claim + " at every optimum.";
        context.report(new Finding(title, (remark + " Theorem 4.3 proves " + proof).strip(), names));
    }

    private void reportNone(String reason) {
        context.report(new Finding(INACTIVE, "None is named. " + reason, List.of()));
    }
}
