package org.centerpath.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Locale;
import java.util.Random;
import org.centerpath.core.Expression;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Variable;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import picocli.CommandLine.Command;

/** Solves a staircase model at sizes a factor of ten apart. */
@Command(
        name = "growth",
        description = "Measure how time and memory grow with a staircase model, up to a million variables.")
final class Growth implements Runnable {
    private static final int PRODUCTS = 10;
    private static final int LEAST_ROUNDS = 2;

    private final SolverService service = SolverService.create();
    private long liveBytes;

    @Override
    public void run() {
        System.out.println("variables  iterations   seconds  live heap, MB");
        for (int variables = 10_000; variables <= 1_000_000; variables *= 10) {
            long idle = liveBytes();
            Problem problem = plan(variables / (2 * PRODUCTS));
            // The first solve warms up, and stops the world once to weigh the heap.
            Result result = service.solve(
                    problem,
                    SolveRequest.defaults()
                            .withListener((iteration, iterate) ->
                                    liveBytes = iteration.number() == 5 ? liveBytes() : liveBytes));
            double least = Double.POSITIVE_INFINITY;
            for (int round = 0; round < Math.max(LEAST_ROUNDS, 1_000_000 / variables); round++) {
                least = Math.min(least, service.solve(problem).seconds());
            }
            System.out.printf(
                    Locale.ROOT,
                    "%9d %11d %9.3f %14.1f  %s%n",
                    variables,
                    result.iterations(),
                    least,
                    (liveBytes - idle) / 1048576.0,
                    result.status().id());
        }
    }

    /** Make and store products to meet each period's demand, within that period's capacity. */
    private static Problem plan(int periods) {
        var random = new Random(1);
        var model = Problem.builder("plan");
        var costs = new ArrayList<Expression>();
        var stock = new ArrayList<>(Collections.nCopies(PRODUCTS, Expression.of(30)));
        for (int t = 0; t < periods; t++) {
            Expression load = Expression.of(0);
            for (int p = 0; p < PRODUCTS; p++) {
                Variable made = model.variable("make" + t + "_" + p);
                Variable kept = model.variable("keep" + t + "_" + p, 0, 60);
                model.constraint(
                                "balance" + t + "_" + p, stock.get(p).plus(made).minus(kept))
                        .equalTo(5 + 10 * random.nextDouble());
                stock.set(p, kept);
                load = load.plus(0.5 + 0.1 * p, made);
                costs.add(made.times(5 + 5 * random.nextDouble()).plus(0.2 + 0.3 * random.nextDouble(), kept));
            }
            model.constraint("capacity" + t, load).atMost(12 * PRODUCTS);
        }
        return model.minimize(Expression.sum(costs)).build();
    }

    private static long liveBytes() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
