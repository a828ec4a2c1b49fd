package org.centerpath.swtbot.tests;

import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.core.Options;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Solver;
import org.centerpath.core.Status;

/**
 * A plug-in's solver whose steps halve the distance to the best corner of finite bounds. It ignores the constraints, so
 * its claim of an optimum is true only if the corner meets them.
 */
public final class CornerSolver implements Solver {
    static final String ID = "corner";
    static final String NAME = "Best corner";

    @Override
    public Outcome solve(Problem problem, SolveContext context) {
        Options options = context.options();
        Point corner = between(problem, 0);
        double start = options.text("from").equals("centre") ? 0.5 : 1;
        for (int k = 0; k <= options.integer("steps"); k++) {
            Point point = between(problem, Math.scalb(start, -k));
            context.report(
                    Progress.of(problem.objective(point.x()), problem.objective(corner.x()))
                            .withColumn("distance", distance(point.x(), corner.x())),
                    () -> point);
        }
        return options.isOn("jump")
                ? new Outcome.Optimal(corner)
                : new Outcome.Undecided(Status.LIMIT, "It stopped short of the corner.", Optional.empty());
    }

    /** The point at a share of the way from the best corner to the opposite one. */
    private static Point between(Problem problem, double share) {
        double[] x = IntStream.range(0, problem.variables())
                .mapToDouble(j -> {
                    double lower = problem.bounds().lower(j);
                    double upper = problem.bounds().upper(j);
                    return lower + (problem.cost(j) < 0 ? 1 - share : share) * (upper - lower);
                })
                .toArray();
        return new Point(x, new double[problem.constraints()]);
    }

    private static double distance(double[] from, double[] to) {
        return IntStream.range(0, from.length).mapToDouble(j -> to[j] - from[j]).reduce(0, Math::hypot);
    }
}
