package org.centerpath.swtbot.tests;

import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.syncExec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.centerpath.service.SolverService;
import org.centerpath.ui.results.SolverChoice;
import org.centerpath.ui.results.Solvers;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotEditor;
import org.eclipse.swtbot.swt.finder.junit5.SWTBotJunit5Extension;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Starts each test with no model, no run and the default solver. A failure leaves a screenshot. */
@ExtendWith(SWTBotJunit5Extension.class)
abstract class Journey {
    static final String BARRIER = "Barrier (Mehrotra-Gondzio)";
    static final String DARVAY = "Weighted path (Darvay)";
    static final double TOLERANCE = 1e-4;

    /** Both constraints bind at chairs = 24 and tables = 14, where the profit is 2200. */
    static final String FURNITURE = """
            Maximize
             profit: 45 chairs + 80 tables
            Subject To
             wood: 5 chairs + 20 tables <= 400
             labour: 10 chairs + 15 tables <= 450
            End
            """;

    final Window window = new Window();

    @TempDir
    Path folder = Path.of("");

    @BeforeEach
    void startAfresh() {
        window.clear();
        syncExec(() -> {
            Solvers.choose(new SolverChoice(CornerSolver.ID, Map.of()));
            Solvers.choose(new SolverChoice(SolverService.DEFAULT_SOLVER, Map.of()));
        });
    }

    SWTBotEditor open(String name, String text) throws IOException {
        return window.open(Files.writeString(folder.resolve(name), text));
    }

    /** Copies a file of the checkout into the test's folder. */
    Path copy(String path) throws IOException {
        Path source = Path.of(System.getProperty("centerpath.root"), path);
        return Files.copy(source, folder.resolve(source.getFileName()));
    }

    /** Waits until the message line of a form editor holds these words. */
    void expectBanner(SWTBotEditor editor, String words) {
        window.await(() -> editor.bot().clabel().getText(), text -> text.contains(words));
    }
}
