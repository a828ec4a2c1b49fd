package org.centerpath.service.tests;

import java.util.concurrent.Semaphore;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Solver;
import org.centerpath.core.Vectors;

/** The classes that {@link DropinsTest} packs into jars. They use nothing but the core bundle. */
public final class Rogues {
    private Rogues() {}

    /** Fails as its class is made ready. */
    public static final class Stillborn implements Solver {
        private static final int SIZE = Integer.parseInt("many");

        @Override
        public Outcome solve(Problem problem, SolveContext context) {
            return new Outcome.Infeasible(new double[SIZE]);
        }
    }

    /** Misbehaves in the way that its one option says. */
    public static final class Moody implements Solver {
        @Override
        public Outcome solve(Problem problem, SolveContext context) {
            var y = new double[problem.constraints()];
            return switch (context.options().text("mood")) {
                case "throws" -> throw new IllegalStateException("Oops");
                case "errs" -> throw new InternalError("Oops");
                case "nan" -> new Outcome.Optimal(new Point(Vectors.filled(problem.variables(), Double.NaN), y));
                case "short" -> new Outcome.Optimal(new Point(new double[0], y));
                case "liar" -> new Outcome.Optimal(new Point(new double[problem.variables()], y));
                default -> ignoreTheCheckpoint();
            };
        }

        private static Outcome ignoreTheCheckpoint() {
            new Semaphore(0).acquireUninterruptibly();
            throw new IllegalStateException("Nothing releases the semaphore");
        }
    }
}
