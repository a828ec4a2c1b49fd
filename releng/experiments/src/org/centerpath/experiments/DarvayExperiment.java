package org.centerpath.experiments;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;

/** Iterations against Theorem 4.6 as the start moves off centre, and the three directions with long steps. */
final class DarvayExperiment implements Experiment {
    @Override
    public void run(SolverService service, Consumer<MarkdownTable> output) {
        var table = new MarkdownTable(
                "Algorithm 3.1 as published, and then the iterations of practical mode for each φ:",
                "n",
                "σc",
                "iterations",
                "bound",
                "largest σ before a step (≤ ½)",
                "largest σ after",
                "√t",
                "t",
                "t − √t");
        for (int size : List.of(20, 80)) {
            for (int spread : List.of(1, 4, 16, 64)) {
                var program = InteriorProgram.linear(size, spread);
                SolveRequest request = SolveRequest.of("darvay").withStart(program.interior());
                Function<SolveRequest, Trace> trace = variant -> Trace.of(service, program.problem(), variant);
                Trace paper = trace.apply(request.with("mode", "paper"));
                table.add(
                        size,
                        Math.round(paper.last("spread")),
                        paper.iterations(),
                        (long) paper.last("iterationBound"),
                        paper.largest("sigmaBefore"),
                        paper.largest("sigma"),
                        trace.apply(request).iterations(),
                        trace.apply(request.with("direction", "identity")).iterations(),
                        trace.apply(request.with("direction", "t-minus-sqrt")).iterations());
            }
        }
        output.accept(table);
    }
}
