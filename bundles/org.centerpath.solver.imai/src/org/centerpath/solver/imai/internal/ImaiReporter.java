package org.centerpath.solver.imai.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.centerpath.core.Finding;
import org.centerpath.core.Progress;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.interior.Potential;
import org.centerpath.method.InteriorRun;
import org.centerpath.method.TheoryGap;

/** Tells the user what the theorems say: in the convergence table at each iterate, and as findings at the end. */
record ImaiReporter(InteriorRun run, SolveContext context, ImaiSettings settings, PenaltyIterate at) {
    private static final String INACTIVE = "Inactive constraints";

    // The theorems are sharpest at a minimiser of F. So before they are applied, the last iterate is centred until
    // Newton's decrement is this small, in at most this many steps.
    private static final double CENTRED = 0.05;
    private static final int CENTRING_STEPS = 30;

    /** The table's row for the current iterate, which a step of this length led to. */
    Progress progress(double step) {
        double objective = at.point().objective();
        Progress progress = Progress.of(objective, at.bound().value())
                .withResiduals(Vectors.normInf(at.point().residual()), Double.NaN)
                .withMu(at.mu())
                .withSteps(step, Double.NaN)
                .withColumn("potential", at.penalty().value())
                .withColumn("pivots", at.pivots());
        if (!at.hasGap() || settings.usesConjugateGradients()) {
            return progress;
        }
        var ellipsoid = new OptimalEllipsoid(at.point(), at.plane());
        if (ellipsoid.exists() && settings.isPaper() && settings.provesInactive()) {
            progress = progress.withColumn(
                    "inactive", InactiveSet.prove(run, at, ellipsoid).count());
        }
        return progress.withColumn("ellipsoidBound", context.userObjective(objective - ellipsoid.gapBound()))
                .withColumn("estimate", context.userObjective(ellipsoid.estimate()))
                .withColumn("theoryGap", TheoryGap.relative(ellipsoid.gapBound(), objective, context));
    }

    /** Reports the findings, but only with a verified optimum, which shows that the big constants do not bind. */
    void reportFindings() {
        if (!run.isOptimal()) {
            return;
        }
        run.reportBound(at.bound().provedValue());
        Optional<OptimalEllipsoid> ellipsoid = centre();
        ellipsoid.ifPresent(found -> context.report(new Finding(
                "Estimate of the optimum",
                String.format(
                        Locale.ROOT, "Theorem 7.1 estimates it as %.12g.", context.userObjective(found.estimate())),
                List.of())));
        if (settings.provesInactive()) {
            context.report(inactive(ellipsoid));
        }
    }

    private Optional<OptimalEllipsoid> centre() {
        for (int k = 0; at.hasGap(); k++) {
            var ellipsoid = new OptimalEllipsoid(at.point(), at.plane());
            if (ellipsoid.decrement() <= CENTRED || k == CENTRING_STEPS) {
                return Optional.of(ellipsoid).filter(found -> found.exists());
            }
            if (ellipsoid.exists()) {
                double[] step = ellipsoid.centringStep();
                var barrier =
                        new Potential(at.point(), at.bound().best().z(), Double.POSITIVE_INFINITY, ellipsoid.mu());
                at.move(barrier.along(step).minimiser(), step);
            } else {
                at.searchAlong(at.newtonStep());
            }
        }
        return Optional.empty();
    }

    private Finding inactive(Optional<OptimalEllipsoid> ellipsoid) {
        if (run.usersModel().isEmpty()) {
            return none("Presolve merges constraints and discards optima, so a proof would not be about your model."
                    + " Set presolve=off to have them by name.");
        }
        if (ellipsoid.isEmpty()) {
            return none("Theorem 4.3 needs a minimiser of the penalty function, and none was found.");
        }
        InactiveSet set = InactiveSet.prove(run, at, ellipsoid.get());
        if (!set.isBoxInactive()) {
            return none("Theorem 4.3 needs a bounded set of optima, and this one was not shown to be bounded.");
        }
        InactiveSet.InactiveNames names = set.namesIn(run.usersModel().get());
        context.report(named("Inactive bounds", "these variables lie strictly within their bounds", names.variables()));
        return named(INACTIVE, "these constraints have slack", names.constraints());
    }

    private static Finding named(String title, String claim, List<String> names) {
        return names.isEmpty()
                ? new Finding(title, "Theorem 4.3 proves none inactive.", names)
                : new Finding(title, "Theorem 4.3 proves that " + claim + " at every optimum.", names);
    }

    private static Finding none(String reason) {
        return new Finding(INACTIVE, "None is named. " + reason, List.of());
    }
}
