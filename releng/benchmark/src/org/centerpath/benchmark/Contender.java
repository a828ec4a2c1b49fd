package org.centerpath.benchmark;

import java.time.Duration;
import java.util.Locale;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;

/** A solver in one configuration. The time that it reports leaves out building its model. */
enum Contender {
    CENTERPATH,
    CENTERPATH_ONE_THREAD,
    /** In a new JVM for each problem, so that loading and compiling count. */
    CENTERPATH_COLD,
    CENTERPATH_COLD_ONE_THREAD,
    /** Centerpath from the jars of another installation. */
    CENTERPATH_BASELINE,
    IPX,
    CLP,
    OJALGO;

    private static final SolverService SERVICE = SolverService.create();

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean isOurs() {
        return name().startsWith("CENTERPATH");
    }

    boolean isCold() {
        return name().contains("COLD");
    }

    boolean needsWarmUp() {
        return this == OJALGO || isOurs() && !isCold();
    }

    Answer solve(Problem problem, double limit) {
        return switch (this) {
            case CENTERPATH, CENTERPATH_BASELINE, CENTERPATH_COLD ->
                ours(problem, limit, Runtime.getRuntime().availableProcessors());
            case CENTERPATH_ONE_THREAD, CENTERPATH_COLD_ONE_THREAD -> ours(problem, limit, 1);
            case IPX -> Highs.solve(problem, limit);
            case CLP -> Clp.solve(problem, limit);
            case OJALGO -> Ojalgo.solve(problem, limit);
        };
    }

    private static Answer ours(Problem problem, double limit, int threads) {
        Result result = SERVICE.solve(
                problem,
                SolveRequest.defaults().withThreads(threads).withTimeLimit(Duration.ofMillis((long) (1000 * limit))));
        double[] x = result.solution().map(solution -> solution.point().x()).orElse(new double[0]);
        return new Answer(result.status(), x, result.iterations(), result.seconds());
    }
}
