package org.centerpath.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntToDoubleFunction;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.StopException;
import org.centerpath.core.precision.Sums;
import org.centerpath.io.Model;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.report.Field;
import org.centerpath.report.Json;
import org.centerpath.report.Style;
import org.centerpath.report.Summary;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;
import org.centerpath.service.SolverService;
import org.centerpath.service.budget.TimeBudget;
import org.centerpath.service.centre.Centre;
import org.centerpath.service.centre.CentreSearch;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code centerpath centre}. */
@Command(name = "centre", aliases = "center", description = "Find the analytic centre of a model's feasible region.")
final class CentreCommand implements Callable<Integer> {
    private final Environment environment;

    @Parameters(paramLabel = "FILE", description = "A model, plain or compressed.")
    private String file = "";

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop after this long.")
    private @Nullable String timeLimit;

    @Option(names = "--threads", paramLabel = "N", description = "Use at most N threads (default: all processors).")
    private String threads = String.valueOf(Runtime.getRuntime().availableProcessors());

    @Mixin
    private final ModelOptions models = new ModelOptions();

    @Mixin
    private final PointOptions output = new PointOptions();

    CentreCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        SolverService service = environment.openService();
        try {
            String seconds = timeLimit;
            Optional<Duration> limit =
                    seconds == null ? Optional.empty() : Optional.of(RunOptions.timeLimit(seconds, "--time-limit"));
            int count = RunOptions.threads(threads, "--threads");
            output.check(file, environment);
            Model model = models.open(file, environment).read(output.console(environment));
            TimeBudget budget = environment.budget("The search", limit);
            Centre centre = CentreSearch.run(service, model.problem(), count, budget);
            return output.deliver(
                    answer(model, centre, budget.seconds()), Summary.describe(model.problem()), environment);
        } catch (StopException e) {
            return output.refuse(file, SolverService.DEFAULT_SOLVER, e, environment);
        }
    }

    private PointAnswer answer(Model model, Centre centre, double seconds) {
        Problem problem = model.problem();
        Optional<Centre.Verified> point = centre.point();
        double[] x = point.map(found -> found.x()).orElse(new double[0]);
        double objective = point.isPresent() ? problem.objective(x) : Double.NaN;
        double logSlacks = point.map(found -> found.logSlacks()).orElse(Double.NaN);
        double error = point.map(found -> found.error()).orElse(Double.NaN);
        var facts = new ArrayList<Summary.Line>();
        if (point.isPresent()) {
            facts.add(new Summary.Line("Sum of ln(slack)", Style.VALUE.format(logSlacks)));
            facts.add(new Summary.Line("Objective there", Style.VALUE.format(objective)));
            facts.add(new Summary.Line("Accuracy", "error " + Style.MAGNITUDE.format(error)));
        }
        Json.Content keys = json -> {
            json.name("region").value(centre.region().id());
            Json.number(json.name("logSlacks"), logSlacks);
            Json.number(json.name("objectiveAtCentre"), objective);
            Json.number(json.name("error"), error);
            Json.number(json.name("seconds"), seconds);
        };
        double[] activities = point.isPresent() ? Sums.of(problem.matrix(), x).values() : x;
        List<Table> tables = List.of(
                table("Variables", "variable", problem.variableNames(), "value", x, problem.bounds()),
                table(
                        "Constraints",
                        "constraint",
                        problem.constraintNames(),
                        "activity",
                        activities,
                        problem.rowBounds()));
        return new PointAnswer(
                file, centre.status(), centre.message(), facts, keys, tables, ModelReading.warnings(model));
    }

    private static Table table(
            String title, String kind, List<String> names, String valueId, double[] values, Bounds limits) {
        IntToDoubleFunction slack =
                i -> limits.isFixed(i) ? 0 : Math.min(values[i] - limits.lower(i), limits.upper(i) - values[i]);
        return Tables.indexed(
                title,
                values.length,
                List.of(
                        Field.text("name", kind, "Its name.", i -> names.get(i)),
                        Field.number(valueId, valueId, Style.VALUE, "Its value at the centre.", i -> values[i]),
                        Field.number(
                                "slack",
                                "slack",
                                Style.VALUE,
                                "The distance to its nearer limit.",
                                slack::applyAsDouble)));
    }
}
