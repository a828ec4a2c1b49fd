package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.centerpath.io.ModelException;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mistyped name is warned of until it is mended, and completion does not cause one. */
final class MistypedNameTest extends EditorJourney {
    private static final String WARNING =
            "'Milk' differs from 'milk' only in letter case, and is used only in 'energy'.";

    @Test
    void aTypoStaysInProblemsAndHealthUntilItsQuickFix() throws ModelException, CommandException {
        ModelEditor editor = openLunch("lunch.problem");
        User.enter(User.grid("Constraints"), 1, 1, "3 bread + 2 Milk >= 13");

        assertTrue(User.solve().warnings().stream().anyMatch(warning -> warning.startsWith(WARNING)));
        Workbench.await(() -> Views.widgets("org.centerpath.ui.analysis.conflict", StyledText.class).stream()
                .anyMatch(text -> text.getText().contains("Milk (for milk?)")));
        Views.expect(List.of("Replace 'Milk' with 'milk'"), () -> Views.column(PROBLEMS, "Quick fix"));
        assertTrue(messages(editor).get(0).startsWith(WARNING));
        Table problems = Views.table(PROBLEMS);
        problems.setSelection(0);
        Views.menu(problems, "Quick Fix\tCtrl+1");

        assertEquals("3 bread + 2 milk >= 13", constraints().get(1));
        assertEquals(List.of("bread", "milk"), variables());
        Workbench.run(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals("3 bread + 2 Milk >= 13", constraints().get(1));
    }

    @Test
    void typingOverATypoLeavesNoVariableBehind() throws ModelException {
        openLunch("lunch.problem");
        User.enter(User.grid("Constraints"), 1, 1, "3 bread + 2 Milk >= 13");
        User.enter(User.grid("Constraints"), 1, 1, "3 bread + 2 milk >= 13");

        assertEquals(List.of("bread", "milk"), variables());
    }

    @Test
    void aTypoInLpTextHasAQuickFixToo() throws IOException, CommandException {
        String mistyped = LUNCH.replace("2 milk", "2 mlik");
        IEditorPart editor = open(mistyped);

        link("Replace 'mlik' with 'milk'").notifyListeners(SWT.Selection, new Event());

        assertEquals(LUNCH, MathProgUser.widget(editor).getText());
        Workbench.settle();
        Workbench.run(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(mistyped, MathProgUser.widget(editor).getText());
    }

    @ParameterizedTest
    @CsvSource({"false, bread + mil >= 3", "true, bread + milk >= 3"})
    void enterTakesAProposalOnlyAfterAnArrowKey(boolean choose, String entered) throws ModelException {
        openLunch("lunch.problem");
        Text field = User.type(User.grid("Constraints"), 0, 1, "3 <= bread + mi");
        field.setSelection(field.getCharCount());
        User.press(field, 'l');
        field.insert("l");
        Workbench.await(() -> field.getShell().getShells().length > 0);

        if (choose) {
            User.press(field, SWT.ARROW_DOWN);
            User.press(field, SWT.CR);
        }
        User.press(field, SWT.CR);

        assertEquals(entered, constraints().get(0));
    }
}
