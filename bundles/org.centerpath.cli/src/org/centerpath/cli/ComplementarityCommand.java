package org.centerpath.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.StopException;
import org.centerpath.core.Vectors;
import org.centerpath.core.text.Plurals;
import org.centerpath.io.Model;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.report.Field;
import org.centerpath.report.Json;
import org.centerpath.report.Style;
import org.centerpath.report.Summary;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.service.complementarity.Complementarity;
import org.centerpath.service.complementarity.Pairing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code centerpath complementarity}. */
@Command(
        name = "complementarity",
        aliases = "lcp",
        description = "Find x >= 0 with w = Mx + q >= 0, where x or w is 0 in each pair.")
final class ComplementarityCommand implements Callable<Integer> {
    private final Environment environment;
    private final List<String> warnings = new ArrayList<>();

    @Parameters(
            paramLabel = "FILE",
            description = "A table of M with q as its last column, or a model with one constraint for each variable.")
    private String file = "";

    @Mixin
    private final SolverOptions solver = new SolverOptions();

    @Mixin
    private final ModelOptions models = new ModelOptions();

    @Mixin
    private final PointOptions output = new PointOptions();

    ComplementarityCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        SolverService service = environment.openService();
        try {
            SolveRequest request = solver.request(service, environment);
            output.check(file, environment);
            Complementarity problem = read();
            String description = "Complementarity problem: "
                    + Plurals.count(problem.variableNames().size(), "pair");
            return output.deliver(answer(problem, problem.solve(service, request)), description, environment);
        } catch (StopException e) {
            return output.refuse(file, solver.id(), e, environment);
        }
    }

    private Complementarity read() {
        ModelInput input = models.open(file, environment);
        Optional<Problem> table = input.translator().isPresent()
                ? Optional.empty()
                : ModelReading.attempt(
                        file, () -> ComplementarityTable.read(environment.file(file), input.source(), warnings));
        Problem problem = table.orElseGet(() -> readModel(input));
        Pairing pairing = Pairing.of(problem);
        if (!problem.isLinear() || Vectors.normInf(problem.costs()) > 0) {
            warnings.add("The model's objective plays no part in a complementarity problem.");
        }
        // A table shows its order, which is in doubt only if some of the names suggest other pairs.
        boolean showsOrder =
                table.isPresent() && Collections.disjoint(problem.variableNames(), problem.constraintNames());
        if (!pairing.isByName() && !showsOrder && problem.variables() > 1) {
            warnings.add("The variables and constraints are paired in the order in which the file has them."
                    + " Check the pairs, or give each constraint the name of its variable.");
        }
        return pairing.problem();
    }

    private Problem readModel(ModelInput input) {
        try {
            Model model = input.read(output.console(environment));
            warnings.addAll(ModelReading.warnings(model));
            return model.problem();
        } catch (StopException e) {
            boolean mayBeTable = input.translator().isEmpty() && ComplementarityTable.suitsName(file);
            String hint = " A table of M and q holds only numbers, or has a header that ends in q.";
            throw mayBeTable && ExitCode.of(e.status()) == ExitCode.INVALID
                    ? new StopException(e.status(), e.reason() + hint)
                    : e;
        }
    }

    private PointAnswer answer(Complementarity problem, Complementarity.Ending ending) {
        Result result = ending.result();
        warnings.addAll(result.warnings());
        Complementarity.Pair point =
                ending.point().orElse(new Complementarity.Pair(new double[0], new double[0], Double.NaN));
        var facts = new ArrayList<Summary.Line>();
        if (ending.point().isPresent()) {
            facts.add(new Summary.Line("Accuracy", "error " + Style.MAGNITUDE.format(point.error())));
        }
        Summary.of(result).stream()
                .filter(line -> List.of("Conflict in", "Solver").contains(line.label()))
                .forEach(facts::add);
        Json.Content keys = json -> {
            json.name("solver").value(result.solver()).name("iterations").value(result.iterations());
            Json.number(json.name("error"), point.error());
            Json.number(json.name("seconds"), result.seconds());
        };
        return new PointAnswer(
                file, ending.status(), ending.message(), facts, keys, List.of(table(problem, point)), warnings);
    }

    private static Table table(Complementarity problem, Complementarity.Pair point) {
        List<String> variables = problem.variableNames();
        List<String> constraints = problem.constraintNames();
        return Tables.indexed(
                "Variables",
                point.x().length,
                List.of(
                        Field.text("name", "variable", "The variable's name.", i -> variables.get(i)),
                        Field.number("value", "x", Style.VALUE, "Its value.", i -> point.x()[i]),
                        Field.text("constraint", "constraint", "Its partner.", i -> constraints.get(i)),
                        Field.number("slack", "w", Style.VALUE, "The slack of its partner.", i -> point.w()[i])));
    }
}
