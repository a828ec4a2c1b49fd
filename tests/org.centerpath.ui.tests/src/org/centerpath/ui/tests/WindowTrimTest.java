package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** The main window's title, its Help menu and its About dialog. */
final class WindowTrimTest extends Journey {
    @Test
    void theTitleNamesTheFileInFrontAndMarksUnsavedEdits() throws IOException {
        Supplier<String> title = () -> Workbench.window().getShell().getText();
        var text = (ITextEditor) open(FURNITURE);
        Views.expect("furniture.lp – Centerpath", title);
        text.getDocumentProvider().getDocument(text.getEditorInput()).set(FURNITURE + "\n");
        Views.expect("*furniture.lp – Centerpath", title);

        IEditorPart form = User.openForm(User.example("bakery.problem", folder));
        Views.expect("bakery.problem – Centerpath", title);
        Workbench.page().closeEditor(form, false);
        Views.expect("*furniture.lp – Centerpath", title);
        Workbench.page().closeEditor(text, false);
        Views.expect("Centerpath", title);
    }

    @Test
    void helpListsTheManualsMainPages() {
        Menu bar = Workbench.window().getShell().getMenuBar();
        Menu help = bar.getItem(bar.getItemCount() - 1).getMenu();
        help.notifyListeners(SWT.Show, new Event());
        List<String> items = Arrays.stream(help.getItems())
                .map(item -> item.getText().replace("&", ""))
                .toList();
        help.notifyListeners(SWT.Hide, new Event());

        assertTrue(
                items.containsAll(List.of("Tutorial", "Manual", "Syntax of the Algebra", "Layout of a Table")),
                items::toString);
    }

    @Test
    void aboutShowsTheVersion() throws CommandException {
        var shown = new StringBuilder();
        User.willAnswer("About", dialog -> {
            Views.within(dialog, StyledText.class).forEach(text -> shown.append(text.getText()));
            dialog.close();
        });

        Workbench.run("org.eclipse.ui.help.aboutAction");

        assertTrue(
                Pattern.compile("Centerpath \\d+\\.\\d+\\.\\d+\\n")
                        .matcher(shown)
                        .find(),
                shown::toString);
    }

    @Test
    void theSplashScreenHasGone() {
        assertEquals(
                List.of(),
                Arrays.stream(Display.getCurrent().getShells())
                        .filter(shell -> shell.getText().startsWith("Starting"))
                        .toList());
    }
}
