package org.centerpath.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.centerpath.analysis.bench.BenchModel;
import org.centerpath.analysis.bench.BenchTask;
import org.centerpath.analysis.bench.TaskSolver;
import org.centerpath.analysis.runner.Variant;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.Formats;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;
import org.centerpath.io.mathprog.MathProg;
import org.centerpath.io.workbook.WorkbookFormat;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;

/** Reads and solves a benchmark's tasks in this process. A model prints nothing and writes no file. */
final class BenchSolver implements TaskSolver {
    /** The longest untimed solve with which a variant begins. */
    private static final Duration WARM_UP = Duration.ofSeconds(1);

    private final Environment environment;
    private final SolverService service;
    private final Set<Variant> warm = new HashSet<>();

    BenchSolver(Environment environment, SolverService service) {
        this.environment = environment;
        this.service = service;
    }

    @Override
    public Input read(BenchTask task) {
        Model model = read(task.model(), task.settings().relax());
        return new Input(model.problem(), ModelOptions.warnings(model));
    }

    /**
     * Reads a model.
     *
     * @throws StopException with the status and message for a file that gives no problem
     */
    Model read(BenchModel model, boolean relax) {
        ModelInput input = ModelInput.attempt(model.file(), () -> {
            Source source = environment.file(model.file()).source();
            var workbook = new WorkbookFormat();
            Formats formats = ModelOptions.formatsFor(model.file())
                    .with(model.sheet().isEmpty() ? workbook : workbook.withSheet(model.sheet()));
            return new ModelInput(source, formats, translator(model, source), List.of(), relax, inputs -> {});
        });
        var nowhere = new PrintWriter(Writer.nullWriter());
        return input.read(
                new ModelConsole(new Environment(nowhere, nowhere, () -> service, environment.cancelled()), false));
    }

    /** A variant's first solve would also pay for loading and compiling its code, so an untimed one goes before it. */
    @Override
    public Result solve(BenchTask task, Problem problem) {
        Duration limit = Duration.ofNanos((long) (task.settings().timeLimit() * 1e9));
        SolveRequest request = SolveRequest.of(task.variant().solver())
                .with(task.variant().settings())
                .withThreads(task.settings().threads())
                .withCancellation(environment.cancelled());
        if (!warm.contains(task.variant())) {
            Result trial = service.solve(problem, request.withTimeLimit(Collections.min(List.of(limit, WARM_UP))));
            if (trial.status() != Status.UNSUPPORTED) {
                warm.add(task.variant());
            }
        }
        return service.solve(problem, request.withTimeLimit(limit));
    }

    private Optional<MathProg> translator(BenchModel model, Source source) throws ModelException {
        if (!MathProgFiles.isModel(source)) {
            return Optional.empty();
        }
        MathProg translator =
                new MathProg().withFolder(environment.file("").path()).withoutWriting();
        return Optional.of(
                model.data().isEmpty()
                        ? translator
                        : translator.withData(
                                List.of(environment.file(model.data()).source())));
    }
}
