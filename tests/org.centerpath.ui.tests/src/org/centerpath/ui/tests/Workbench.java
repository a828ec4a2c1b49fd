package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.centerpath.ui.editor.ModelEditors;
import org.centerpath.ui.results.ResultViews;
import org.centerpath.ui.results.Runs;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Does what a user does in the running workbench, and reads the widgets that a user sees. */
final class Workbench {
    static final String SOLVE = "org.centerpath.ui.results.solve";
    static final String STOP = "org.centerpath.ui.results.stop";

    /** Only keeps a broken test from hanging. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final long PAUSE_NANOSECONDS = 100_000;

    private Workbench() {}

    static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    static IWorkbenchPage page() {
        return window().getActivePage();
    }

    /** Closes every editor and removes every run. */
    static void reset() throws PartInitException {
        page().closeAllEditors(false);
        settle();
        for (Table runs : Views.widgets(ResultViews.RUNS, Table.class)) {
            runs.selectAll();
            Views.menu(runs, "Remove");
        }
        await(() -> Runs.selected().isEmpty());
        page().showView(ResultViews.CONVERGENCE);
    }

    static IEditorPart open(Path file) {
        ModelEditors.open(page(), file);
        return page().getActiveEditor();
    }

    static void run(String command) throws CommandException {
        window().getService(IHandlerService.class).executeCommand(command, null);
    }

    /** Asks afresh, as a menu does when it opens. */
    static boolean isEnabled(String id) {
        Command command = window().getService(ICommandService.class).getCommand(id);
        command.setEnabled(window().getService(IHandlerService.class).getCurrentState());
        return command.isEnabled();
    }

    static void solve() throws CommandException {
        run(SOLVE);
        awaitResult();
    }

    static void awaitResult() {
        await(() -> !isEnabled(STOP));
        settle();
    }

    static void await(BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (display.readAndDispatch() || !condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < deadline, "the workbench never reached the expected state");
            LockSupport.parkNanos(PAUSE_NANOSECONDS);
        }
    }

    /** Lets the views catch up with what has happened. */
    static void settle() {
        var reached = new AtomicBoolean();
        Display.getCurrent().asyncExec(() -> reached.set(true));
        await(reached::get);
    }

    /** The text after a label in the Solution view's summary, or "" if there is no such line. */
    static String summary(String label) {
        return Views.widgets(ResultViews.SOLUTION, StyledText.class).stream()
                .flatMap(text -> text.getText().lines())
                .filter(line -> line.startsWith(label + ": "))
                .map(line -> line.substring(label.length() + 2))
                .findFirst()
                .orElse("");
    }

    /** The cells under a heading of the convergence table. */
    static List<String> column(String heading) {
        assertTrue(
                Views.headings(Views.table(ResultViews.CONVERGENCE)).contains(heading),
                "there is no column " + heading);
        return Views.column(ResultViews.CONVERGENCE, heading);
    }
}
