package org.centerpath.ui.tests;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.centerpath.core.Finding;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Solver;
import org.centerpath.core.Status;

/** A plug-in's solver that reports as many iterations as it is told to, and then gives up or waits to be stopped. */
public final class CountingSolver implements Solver {
    static final String ID = "counting";
    static final String NAME = "Counting";

    private static final long PAUSE_NANOSECONDS = 1_000_000;

    @Override
    public Outcome solve(Problem problem, SolveContext context) {
        context.beginPhase("pondering");
        waitIf(context, "ponder");
        var point = new Point(new double[problem.variables()], new double[problem.constraints()]);
        for (int k = 0; k <= context.options().integer("iterations"); k++) {
            context.report(
                    Progress.of(0, -1.0 / (k + 1))
                            .withColumn("theoryGap", 2.0 / (k + 1))
                            .withColumn("theoryTwice", 3 * k)
                            .withColumn("twice", 2 * k),
                    () -> point);
        }
        context.report(new Finding("Counted", "It was looked at.", List.of("wood")));
        waitIf(context, "wait");
        return new Outcome.Undecided(Status.LIMIT, "The count is complete.", Optional.of(point));
    }

    private static void waitIf(SolveContext context, String option) {
        while (context.options().isOn(option)) {
            context.check();
            LockSupport.parkNanos(PAUSE_NANOSECONDS);
        }
    }
}
