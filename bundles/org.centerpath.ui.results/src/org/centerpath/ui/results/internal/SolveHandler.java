package org.centerpath.ui.results.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.centerpath.analysis.runner.Variant;
import org.centerpath.core.ProblemKind;
import org.centerpath.io.RunConfiguration;
import org.centerpath.ui.results.SolverChoice;
import org.centerpath.ui.results.Solvers;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;

/** Model > Solve, Solve with All, Solve from Start and Compare Variants: starts runs on the active editor's model. */
public final class SolveHandler extends AbstractHandler {
    private static final String SOLVE_ALL = "org.centerpath.ui.results.solveAll";
    private static final String SOLVE_FROM_START = "org.centerpath.ui.results.solveFromStart";
    private static final String COMPARE_VARIANTS = "org.centerpath.ui.results.compareVariants";

    /** The command parameter that names the start file. Without it, the user is asked. */
    private static final String FILE = "file";

    /** The start file that the variants were last compared from, by the model's location. */
    private final Map<String, String> startFiles = new HashMap<>();

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IEditorPart editor = HandlerUtil.getActiveEditorChecked(event);
        ResultsContext context = ResultsContext.get();
        OpenModel model = context.models().watch(editor).orElseThrow();
        Optional<SolvePlan> plan = model.solvable().finishTyping() ? plan(event, model) : Optional.empty();
        if (plan.isPresent()) {
            List<RunEntry> runs = context.runs().add(ModelSource.of(editor, model.solvable()), plan.get());
            new SolveJob(context, model, runs, plan.get()).schedule();
            NewRuns.show(editor.getSite().getPage(), runs);
        }
        return null;
    }

    /** Empty if the user cancels a dialog. */
    private Optional<SolvePlan> plan(ExecutionEvent event, OpenModel model) {
        Shell shell = HandlerUtil.getActiveShell(event);
        Optional<RunConfiguration> configuration = model.solvable().configuration();
        return switch (event.getCommand().getId()) {
            case SOLVE_ALL -> Optional.of(new SolvePlan(everySolver(), new RunStart.Automatic(), true));
            case COMPARE_VARIANTS -> askForVariants(shell, model.location());
            case SOLVE_FROM_START ->
                Optional.ofNullable(event.getParameter(FILE))
                        .map(given -> Path.of(given))
                        .or(() -> VariantsDialog.askForStart(shell, ""))
                        .map(file -> single(configuration, new RunStart.OfFile(file)));
            default ->
                Optional.of(single(
                        configuration,
                        configuration.filter(named -> named.usesStart()).isPresent()
                                ? new RunStart.OfModel()
                                : new RunStart.Automatic()));
        };
    }

    private Optional<SolvePlan> askForVariants(Shell shell, String location) {
        var dialog = new VariantsDialog(shell, startFiles.getOrDefault(location, ""));
        dialog.open();
        dialog.plan().ifPresent(accepted -> startFiles.put(location, dialog.startFile()));
        return dialog.plan();
    }

    private static SolvePlan single(Optional<RunConfiguration> configuration, RunStart start) {
        SolverChoice choice = configuration
                .map(named -> new SolverChoice(named.solver(), named.options()))
                .orElseGet(Solvers::current);
        return new SolvePlan(List.of(unlabelled(choice)), start, false);
    }

    /** The solvers that take the model, the current one first. If the kind is not known yet, the job drops the others. */
    private static List<Variant> everySolver() {
        Optional<ProblemKind> kind = ResultsContext.get().models().activeKind();
        List<Variant> able = Stream.concat(
                        Stream.of(Solvers.current().solver()),
                        Solvers.service().solvers().stream().map(solver -> solver.id()))
                .distinct()
                .filter(id -> kind.isEmpty() || SolveJob.takes(id, kind.get()))
                .map(id -> unlabelled(Solvers.remembered(id)))
                .toList();
        return able.isEmpty() ? List.of(unlabelled(Solvers.current())) : able;
    }

    private static Variant unlabelled(SolverChoice choice) {
        return new Variant("", choice.solver(), choice.settings());
    }
}
