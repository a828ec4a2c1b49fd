package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.centerpath.ui.editor.ModelEditors;
import org.centerpath.ui.results.ResultViews;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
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

    /** Closes every editor and starts the Convergence view afresh. */
    static void reset() throws PartInitException {
        page().closeAllEditors(false);
        page().hideView(page().findView(ResultViews.CONVERGENCE));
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
        await(() -> !summary("Status").endsWith("…") && !isEnabled(STOP));
    }

    static void await(BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (display.readAndDispatch() || !condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < deadline, "the workbench never reached the expected state");
            LockSupport.parkNanos(PAUSE_NANOSECONDS);
        }
    }

    /** The text after a label in the Convergence view's summary, or "" if there is no such line. */
    static String summary(String label) {
        StyledText text =
                controls(table().getParent(), StyledText.class).findFirst().orElseThrow();
        return text.getText()
                .lines()
                .filter(line -> line.startsWith(label + "\t"))
                .map(line -> line.substring(label.length() + 1))
                .findFirst()
                .orElse("");
    }

    /** The cells under a heading of the convergence table. */
    static List<String> column(String heading) {
        Table table = table();
        int index = Arrays.stream(table.getColumns())
                .map(column -> column.getText())
                .toList()
                .indexOf(heading);
        assertTrue(index >= 0, "there is no column " + heading);
        return Arrays.stream(table.getItems()).map(item -> item.getText(index)).toList();
    }

    private static Table table() {
        return controls(window().getShell(), Table.class).findFirst().orElseThrow();
    }

    private static <T> Stream<T> controls(Control root, Class<T> type) {
        if (type.isInstance(root)) {
            return Stream.of(type.cast(root));
        }
        return root instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(child -> controls(child, type))
                : Stream.empty();
    }
}
