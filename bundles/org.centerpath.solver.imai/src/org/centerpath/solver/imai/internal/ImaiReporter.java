package org.centerpath.solver.imai.internal;

import org.centerpath.core.Progress;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Vectors;
import org.centerpath.method.InteriorRun;
import org.centerpath.method.TheoryGap;

/** Tells the user what the theorems say at each iterate, in the convergence table. */
record ImaiReporter(InteriorRun run, SolveContext context, ImaiSettings settings, PenaltyIterate at) {
    /** The table's row for the current iterate, which a step of this length led to. */
    Progress progress(double step) {
        double objective = at.point().objective();
        Progress progress = Progress.of(objective, at.c0())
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
                    "inactive", InactiveSet.prove(run, ellipsoid, at.metric()).count());
        }
        return progress.withColumn("ellipsoidBound", context.userObjective(objective - ellipsoid.gapBound()))
                .withColumn("estimate", context.userObjective(ellipsoid.estimate()))
                .withColumn("theoryGap", TheoryGap.relative(ellipsoid.gapBound(), objective, context));
    }
}
