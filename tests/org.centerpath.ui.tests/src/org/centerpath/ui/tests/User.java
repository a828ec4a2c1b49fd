package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.centerpath.core.Result;
import org.centerpath.model.edit.sheet.CellAddress;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.editor.internal.grid.Grid;
import org.centerpath.ui.results.Run;
import org.centerpath.ui.results.Runs;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Types into the editors and answers their dialogs. It sends events straight to widgets, so it needs no focus. */
final class User {
    private static final int LOOK_MILLISECONDS = 20;

    private User() {}

    /** Opens a file in the form editor and waits for its pages. */
    static ModelEditor openForm(Path file) {
        var editor = (ModelEditor) Workbench.open(file);
        Workbench.await(editor::isSaveAsAllowed);
        return editor;
    }

    /** Turns the form editor in front to a page. */
    static Control turnTo(String title) {
        CTabItem tab = visible(Workbench.window().getShell(), CTabFolder.class).stream()
                .flatMap(folder -> Arrays.stream(folder.getItems()))
                .filter(item -> item.getText().equals(title))
                .findFirst()
                .orElseThrow();
        tab.getParent().setSelection(tab);
        var event = new Event();
        event.item = tab;
        tab.getParent().notifyListeners(SWT.Selection, event);
        return tab.getControl();
    }

    static Grid grid(String page) {
        return visible(turnTo(page), Grid.class).get(0);
    }

    /** Opens a cell with F2 and replaces its text, without entering it. */
    static Text type(Grid grid, int row, int column, String content) {
        assertTrue(grid.moveTo(new CellAddress(row, column), false));
        press(grid, SWT.F2);
        Text field = visible(grid, Text.class).get(0);
        field.setText(content);
        return field;
    }

    static void enter(Grid grid, int row, int column, String content) {
        press(type(grid, row, column, content), SWT.CR);
    }

    static void press(Control control, int key) {
        var event = new Event();
        event.keyCode = key;
        event.character = key < Byte.MAX_VALUE + 1 ? (char) key : 0;
        control.notifyListeners(SWT.KeyDown, event);
    }

    static void click(Control root, String label) {
        visible(root, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    /** The texts down a column, without the blank row. */
    static List<String> column(Grid grid, int column) {
        return IntStream.range(0, grid.sheet().rows() - 1)
                .mapToObj(row -> grid.sheet().text(new CellAddress(row, column)))
                .toList();
    }

    static boolean sees(String words) {
        return visible(Workbench.window().getShell(), CLabel.class).stream()
                .anyMatch(label ->
                        String.valueOf(label.getText()).replace("\n", "").contains(words));
    }

    /** Presses a button in the next dialog with this title. The result tells whether that has happened. */
    static BooleanSupplier willAnswer(String title, String button) {
        return willAnswer(title, dialog -> click(dialog, button));
    }

    static BooleanSupplier willAnswer(String title, Consumer<Shell> answer) {
        var answered = new AtomicBoolean();
        Display display = Display.getCurrent();
        display.asyncExec(new Runnable() {
            @Override
            public void run() {
                Arrays.stream(display.getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().startsWith(title))
                        .findFirst()
                        .ifPresentOrElse(
                                dialog -> {
                                    answered.set(true);
                                    answer.accept(dialog);
                                },
                                () -> display.timerExec(LOOK_MILLISECONDS, this));
            }
        });
        return answered::get;
    }

    static <T> List<T> visible(Control root, Class<T> type) {
        var found = new ArrayList<T>();
        if (root.getVisible()) {
            if (type.isInstance(root)) {
                found.add(type.cast(root));
            }
            if (root instanceof Composite parent) {
                Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(visible(child, type)));
            }
        }
        return found;
    }

    static Path example(String name, Path folder) throws IOException {
        return Files.copy(Path.of(System.getProperty("centerpath.root"), "examples", name), folder.resolve(name));
    }

    /** Runs Solve, and gives the optimum. */
    static Result solve() throws CommandException {
        Optional<Run> before = Runs.selected();
        Workbench.run(Workbench.SOLVE);
        Workbench.await(() -> !Runs.selected().equals(before)
                && Runs.selected().flatMap(Run::result).isPresent());
        return Runs.selected().flatMap(Run::result).orElseThrow();
    }
}
