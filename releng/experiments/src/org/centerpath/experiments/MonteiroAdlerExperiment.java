package org.centerpath.experiments;

import java.util.List;
import java.util.function.Consumer;
import org.centerpath.core.Problem;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;

/** Iterations against Proposition 4.1, updates against Proposition 5.2, and the faster μ of the closing remarks. */
final class MonteiroAdlerExperiment implements Experiment {
    private static final List<Integer> SIZES = List.of(20, 40, 80, 160);
    private static final SolveRequest PRACTICAL =
            SolveRequest.of("monteiro-adler").with("rounding", "off");
    private static final SolveRequest PAPER = PRACTICAL.with("mode", "paper");

    @Override
    public void run(SolverService service, Consumer<MarkdownTable> output) {
        var bounds = new MarkdownTable(
                "Algorithm 3.1 with scheme 5.1, as published:",
                "problem",
                "n",
                "iterations",
                "bound",
                "largest proximity (≤ 0.1)",
                "largest step (≤ 0.28)",
                "changes",
                "÷ (√n · iterations) (≤ 4.5)");
        var faster = new MarkdownTable(
                "Iterations with the faster μ and exact updates:",
                "problem",
                "n",
                "step-bound, θ = 0.1",
                "proximity, θ = 0.1",
                "practical");
        for (String kind : List.of("LP", "QP")) {
            for (int size : SIZES) {
                Problem problem =
                        "LP".equals(kind) ? InteriorProgram.linear(size, 1).problem() : InteriorProgram.quadratic(size);
                int n = size + 2;
                Trace paper = Trace.of(service, problem, PAPER);
                bounds.add(
                        kind,
                        n,
                        paper.iterations(),
                        (long) paper.last("iterationBound"),
                        paper.largest("proximity"),
                        paper.largest("relativeStep"),
                        (long) paper.last("updates"),
                        paper.last("updates") / (Math.sqrt(n) * paper.iterations()));
                SolveRequest exact = PAPER.with("updates", "exact");
                faster.add(
                        kind,
                        n,
                        Trace.of(service, problem, exact.with("mu-rule", "step-bound"))
                                .iterations(),
                        Trace.of(service, problem, exact.with("mu-rule", "proximity"))
                                .iterations(),
                        Trace.of(service, problem, PRACTICAL).iterations());
            }
        }
        output.accept(bounds);
        output.accept(faster);
    }
}
