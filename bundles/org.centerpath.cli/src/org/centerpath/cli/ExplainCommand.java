package org.centerpath.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.centerpath.analysis.AnalysisFormats;
import org.centerpath.analysis.Explanation;
import org.centerpath.analysis.Health;
import org.centerpath.core.Result;
import org.centerpath.core.StopException;
import org.centerpath.io.Model;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.report.Style;
import org.centerpath.report.Summary;
import org.centerpath.report.Table;
import org.centerpath.report.indexed.Origins;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.service.budget.TimeBudget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code centerpath explain}. */
@Command(name = "explain", description = "Say why a model is infeasible or unbounded, and what is odd about it.")
final class ExplainCommand implements Callable<Integer> {
    private final Environment environment;

    @Parameters(paramLabel = "FILE", description = "A model, plain or compressed.")
    private String file = "";

    @Mixin
    private final SolverOptions solver = new SolverOptions();

    @Mixin
    private final ModelOptions models = new ModelOptions();

    @Option(names = "--json", description = "Print one JSON object on a line, and nothing else.")
    private boolean json;

    ExplainCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        SolverService service = environment.openService();
        try {
            SolveRequest request = solver.request(service, environment);
            Model model = models.open(file, environment).read(new ModelConsole(environment, json));
            TimeBudget budget = environment.budget("The search", request.timeLimit());
            Result result = service.solve(model.problem(), request).withWarnings(ModelReading.warnings(model));
            Explanation explanation =
                    Explanation.of(result, problem -> budget.solveAuxiliary(service, problem, request), budget::check);
            List<String> origins = explanation
                    .conflict()
                    .flatMap(conflict ->
                            model.origin().map(origin -> conflict.origins(origin::ofVariable, origin::ofConstraint)))
                    .orElse(List.of());
            if (json) {
                environment.out().println(AnalysisFormats.json(file, explanation, origins));
            } else {
                print(explanation, origins);
            }
            return ExitCode.of(result.status());
        } catch (StopException e) {
            SolvePrinter.of(json, environment).refuse(file, solver.id(), e);
            return ExitCode.of(e.status());
        }
    }

    private void print(Explanation explanation, List<String> origins) {
        Result result = explanation.result();
        environment.print(file);
        environment.print(Summary.describe(result.problem()));
        paragraph("Status: " + result.status().id() + ". " + result.message());
        if (result.status().isVerdict()) {
            result.objective().ifPresent(value -> environment.print("Objective: " + Style.VALUE.format(value)));
        }
        result.warnings().forEach(warning -> environment.print("Warning: " + warning));
        explanation
                .conflict()
                .ifPresent(conflict -> section(
                        conflict.summary(),
                        origins.isEmpty() ? conflict.table() : Origins.besideNames(conflict.table(), origins::get)));
        explanation.relaxation().ifPresent(relaxation -> section(relaxation.summary(), relaxation.table()));
        explanation.ray().ifPresent(ray -> section(ray.summary(), ray.table()));
        Health health = explanation.health();
        section(
                health.remarks().isEmpty()
                        ? "Nothing in the model's numbers or structure looks odd."
                        : "See the remarks below.",
                health.spanTable());
        for (Health.Remark remark : health.remarks()) {
            paragraph("Remark, " + remark.kind().label() + ": " + remark.text());
            environment.print("  " + remark.kind().advice());
        }
    }

    private void section(String summary, Table table) {
        paragraph(table.title() + ". " + summary);
        environment.print(table);
    }

    private void paragraph(String text) {
        environment.print("");
        environment.print(text);
    }
}
