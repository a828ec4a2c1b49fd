package org.centerpath.ui.results.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.centerpath.core.ProblemKind;
import org.centerpath.io.RunConfiguration;
import org.centerpath.ui.results.SolverChoice;
import org.centerpath.ui.results.Solvers;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;

/** Model > Solve, and Solve with All: starts runs on the active editor's model. */
public final class SolveHandler extends AbstractHandler {
    private static final String SOLVE_ALL = "org.centerpath.ui.results.solveAll";

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IEditorPart editor = HandlerUtil.getActiveEditorChecked(event);
        ResultsContext context = ResultsContext.get();
        OpenModel model = context.models().watch(editor).orElseThrow();
        if (!model.solvable().finishTyping()) {
            return null;
        }
        boolean all = event.getCommand().getId().equals(SOLVE_ALL);
        Optional<RunConfiguration> configuration =
                all ? Optional.empty() : model.solvable().configuration();
        List<SolverChoice> choices = all
                ? everySolver(context.models().activeKind())
                : List.of(configuration
                        .map(named -> new SolverChoice(named.solver(), named.options()))
                        .orElseGet(Solvers::current));
        boolean usesStart = configuration.filter(named -> named.usesStart()).isPresent();
        List<RunEntry> runs = context.runs().add(ModelSource.of(editor, model.solvable()), choices, usesStart);
        new SolveJob(context, model, runs, usesStart).schedule();
        NewRuns.show(editor.getSite().getPage(), runs);
        return null;
    }

    /** The solvers that take the model, the current one first. If the kind is not known yet, the job drops the others. */
    private static List<SolverChoice> everySolver(Optional<ProblemKind> kind) {
        List<SolverChoice> able = Stream.concat(
                        Stream.of(Solvers.current().solver()),
                        Solvers.service().solvers().stream().map(solver -> solver.id()))
                .distinct()
                .filter(id -> kind.isEmpty() || SolveJob.takes(id, kind.get()))
                .map(Solvers::remembered)
                .toList();
        return able.isEmpty() ? List.of(Solvers.current()) : able;
    }
}
