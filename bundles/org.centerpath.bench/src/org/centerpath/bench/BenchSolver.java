package org.centerpath.bench;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.centerpath.analysis.bench.BenchModel;
import org.centerpath.analysis.bench.BenchSettings;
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
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.io.mathprog.MathProg;
import org.centerpath.io.mathprog.files.MathProgSniffer;
import org.centerpath.io.workbook.WorkbookFormat;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.service.budget.TimeBudget;

/** Reads and solves a benchmark's tasks in this process. A model prints nothing and writes no file. */
public final class BenchSolver implements TaskSolver {
    /** The longest untimed solve with which a variant begins. */
    private static final Duration WARM_UP = Duration.ofSeconds(1);

    private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

    private final BenchFiles files;
    private final SolverService service;
    private final BooleanSupplier cancelled;
    private final Set<Variant> warm;

    public BenchSolver(BenchFiles files, SolverService service, BooleanSupplier cancelled) {
        this(files, service, cancelled, ConcurrentHashMap.newKeySet());
    }

    private BenchSolver(BenchFiles files, SolverService service, BooleanSupplier cancelled, Set<Variant> warm) {
        this.files = files;
        this.service = service;
        this.cancelled = cancelled;
        this.warm = warm;
    }

    /** A solver with another cancellation, which shares this one's record of the variants that are warm. */
    public BenchSolver withCancellation(BooleanSupplier isCancelled) {
        return new BenchSolver(files, service, isCancelled, warm);
    }

    /** The settings that give every solve the time limit and the threads of a request. There is always a limit. */
    public static BenchSettings settings(SolveRequest common, boolean relax) {
        return new BenchSettings(
                common.timeLimit().orElse(DEFAULT_TIME_LIMIT).toNanos() / 1e9, common.threads(), relax);
    }

    /** Whether a table in a folder is a model. If not, there is a warning that it is left out. */
    public boolean givesProblem(BenchModel table, boolean relax, Consumer<String> warn) {
        try {
            read(table, relax);
            return true;
        } catch (StopException e) {
            warn.accept("A table that gives no problem is left out. " + e.reason());
            return false;
        }
    }

    @Override
    public Input read(BenchTask task) {
        Model model = read(task.model(), task.settings().relax());
        return new Input(model.problem(), ModelReading.warnings(model));
    }

    /**
     * Reads a model.
     *
     * @throws StopException with the status and message for a file that gives no problem
     */
    public Model read(BenchModel model, boolean relax) {
        var options = new ReadOptions(relax, new TimeBudget("Reading", Optional.empty(), cancelled));
        options.checkpoint().check();
        return ModelReading.attempt(model.file(), () -> {
            Source source = files.file(model.file()).source();
            return MathProgSniffer.isModel(source)
                    ? translator(model).read(source, options)
                    : formats(model).read(source, options);
        });
    }

    /** A variant's first solve would also pay for loading and compiling its code, so an untimed one goes before it. */
    @Override
    public Result solve(BenchTask task, Problem problem) {
        Duration limit = Duration.ofNanos((long) (task.settings().timeLimit() * 1e9));
        SolveRequest request = SolveRequest.of(task.variant().solver())
                .with(task.variant().settings())
                .withThreads(task.settings().threads())
                .withCancellation(cancelled);
        if (!warm.contains(task.variant())) {
            Result trial = service.solve(problem, request.withTimeLimit(Collections.min(List.of(limit, WARM_UP))));
            if (trial.status() != Status.UNSUPPORTED) {
                warm.add(task.variant());
            }
        }
        return service.solve(problem, request.withTimeLimit(limit));
    }

    private Formats formats(BenchModel model) {
        var workbook = new WorkbookFormat();
        return files.formatsFor(model.file())
                .with(model.sheet().isEmpty() ? workbook : workbook.withSheet(model.sheet()));
    }

    private MathProg translator(BenchModel model) throws ModelException {
        MathProg translator = new MathProg()
                .withFolder(files.tableFolderOf(files.file(model.file())))
                .withoutWriting();
        return model.data().isEmpty()
                ? translator
                : translator.withData(List.of(files.file(model.data()).source()));
    }
}
