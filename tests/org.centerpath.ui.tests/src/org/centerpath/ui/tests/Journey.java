package org.centerpath.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.centerpath.service.SolverService;
import org.centerpath.ui.results.ResultViews;
import org.centerpath.ui.results.SolveLimits;
import org.centerpath.ui.results.SolverChoice;
import org.centerpath.ui.results.Solvers;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of the result views share: a model to open, and a workbench with no runs and default options. */
abstract class Journey {
    /** Wood and labour bind at chairs = 24 and tables = 14, where the profit is 2200. Space has a slack of 62. */
    static final String FURNITURE = """
            Maximize
             profit: 45 chairs + 80 tables
            Subject To
             wood: 5 chairs + 20 tables <= 400
             labour: 10 chairs + 15 tables <= 450
             space: chairs + tables <= 100
            End
            """;

    @TempDir
    Path folder = Path.of("");

    @BeforeEach
    @AfterEach
    void startAfresh() throws PartInitException {
        Workbench.reset();
        Solvers.limit(SolveLimits.NONE);
        Solvers.choose(new SolverChoice(CountingSolver.ID, Map.of()));
        Solvers.choose(new SolverChoice(SolverService.DEFAULT_SOLVER, Map.of()));
    }

    IEditorPart open(String text) throws IOException {
        return Workbench.open(Files.writeString(folder.resolve("furniture.lp"), text));
    }

    static Combo toolbar() {
        return Views.within(Workbench.window().getShell(), ToolBar.class).stream()
                .flatMap(bar -> Views.within(bar, Combo.class).stream())
                .findFirst()
                .orElseThrow();
    }

    /** Solves with the default solver and then with the counting one, which ends at the origin. */
    static void solveTwice() throws CommandException {
        Workbench.solve();
        Views.choose(toolbar(), CountingSolver.NAME);
        Workbench.solve();
    }

    static List<String> runs(String heading) {
        return Views.unnumbered(Views.column(ResultViews.RUNS, heading));
    }

    Path export(String what, String name) throws CommandException {
        Path file = folder.resolve(name);
        Command command = Workbench.window()
                .getService(ICommandService.class)
                .getCommand("org.centerpath.ui.results.export" + what);
        Workbench.window()
                .getService(IHandlerService.class)
                .executeCommand(ParameterizedCommand.generateCommand(command, Map.of("file", file.toString())), null);
        Workbench.await(() -> Files.exists(file));
        return file;
    }
}
