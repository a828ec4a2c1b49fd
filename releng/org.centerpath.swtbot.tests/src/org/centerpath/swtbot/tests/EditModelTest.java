package org.centerpath.swtbot.tests;

import static org.eclipse.swtbot.swt.finder.finders.UIThreadRunnable.syncExec;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotEclipseEditor;
import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotEditor;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotShell;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotText;
import org.junit.jupiter.api.Test;

final class EditModelTest extends Journey {
    @Test
    void typesAModelSavesItAndSolvesItAfterReopening() {
        SWTBotEditor editor = typeFurniture();
        assertTrue(editor.isDirty());
        window.menu("File", "Save");
        window.expect(false, editor::isDirty);
        window.menu("File", "Close");

        window.menu("File", "Open Recent", "1 furniture.problem  —  " + folder);

        expectBanner(window.editor("furniture.problem"), "2 variables, 2 constraints");
        solveTo(24, 14);
    }

    /** With at most 10 tables, labour leaves room for 30 chairs. */
    @Test
    void anEditMakesTheRunStaleAndCanBeUndone() {
        SWTBotEditor editor = typeFurniture();
        solveTo(24, 14);

        addConstraint(editor, "demand: tables <= 10");
        window.expect(List.of("optimal, stale"), () -> window.runs("status"));
        solveTo(30, 10);

        editor.show();
        window.menu("Edit", "Undo");
        expectBanner(editor, "Undone");
        solveTo(24, 14);
    }

    @Test
    void aFaultyConstraintIsExplainedAndStaysToBeMended() {
        SWTBotEditor editor = typeFurniture();

        addConstraint(editor, "chairs * tables <= 10");

        expectBanner(editor, "Constraints are linear");
        SWTBotText cell = editor.bot().text("chairs * tables <= 10");
        enter(cell, "chairs + tables <= 10");
        expectBanner(editor, "2 variables, 3 constraints");
        solveTo(0, 10);
    }

    /** At 20 for a chair and 85 for a table, wood is best spent on 20 tables. */
    @Test
    void faultyTextStopsSolveUntilItIsMended() {
        SWTBotEditor editor = typeFurniture();
        editor.bot().cTabItem("Overview").activate();
        SWTBotText objective = editor.bot().text("45 chairs + 80 tables");
        objective.setText("20 chairs + 85,0 tables");
        editor.bot().cTabItem("Variables").activate();

        window.menu("Model", "Solve");

        window.expect(",", () -> syncExec(() -> objective.widget.getSelectionText()));
        assertTrue(objective.isVisible());
        assertEquals(List.of(), window.runs("run"));

        objective.setText("20 chairs + 85 tables");
        solveTo(0, 20);
    }

    /** With 500 of wood, both constraints bind at chairs = 12 and tables = 22. */
    @Test
    void solvesTheUnsavedTextOfAnLpFile() throws IOException {
        SWTBotEclipseEditor editor = open("furniture.lp", FURNITURE).toTextEditor();
        assertFalse(editor.isDirty());

        editor.setText(FURNITURE.replace("400", "500"));

        solveTo(12, 22);
        assertTrue(editor.isDirty());
    }

    private SWTBotEditor typeFurniture() {
        window.menu("File", "New Problem...");
        SWTBotShell wizard = window.dialog("New Problem");
        wizard.bot().textWithLabel("Name").setText("furniture");
        wizard.bot().comboBoxWithLabel("Objective").setSelection("Maximise, such as a profit");
        wizard.bot().textWithLabel("Folder").setText(folder.toString());
        window.dismiss(wizard, "Finish");

        SWTBotEditor editor = window.editor("furniture.problem");
        expectBanner(editor, "0 variables, 0 constraints");
        enter(editor.bot().text(), "45 chairs + 80 tables");
        addConstraint(editor, "wood: 5 chairs + 20 tables <= 400");
        addConstraint(editor, "labour: 10 chairs + 15 tables <= 450");
        expectBanner(editor, "2 variables, 2 constraints");
        return editor;
    }

    private static void addConstraint(SWTBotEditor editor, String algebra) {
        editor.show();
        SWTBot form = editor.bot();
        form.cTabItem("Constraints").activate();
        form.button("Add Row").click();
        // The page's first field is its filter.
        enter(form.text(1), algebra);
    }

    /** Enter goes straight to the field: SWTBot's keyboards need the focus, or a field that outlasts the key. */
    private static void enter(SWTBotText field, String text) {
        field.setText(text);
        var key = new Event();
        key.character = SWT.CR;
        key.keyCode = SWT.CR;
        syncExec(() -> field.widget.notifyListeners(SWT.KeyDown, key));
    }

    private void solveTo(double chairs, double tables) {
        String headline = window.solve();
        assertTrue(headline.contains(": optimal after"), headline);
        assertEquals(List.of("chairs", "tables"), window.column("Solution", "variable"));
        assertArrayEquals(new double[] {chairs, tables}, window.numbers("Solution", "value"), TOLERANCE);
    }
}
