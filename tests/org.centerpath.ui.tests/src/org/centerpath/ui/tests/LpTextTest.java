package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.core.Status;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.results.Solvable;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;

/** The marks, the outline and the choices of the LP and MPS editor. */
final class LpTextTest extends EditorJourney {
    /** The third member of the conflict is x ≥ 0, which stands nowhere. */
    @Test
    void aConflictMarksNoBoundThatPlaysNoPart() throws IOException, CommandException {
        IEditorPart editor = open("""
                Maximize
                 obj: 3 x + 2 y
                Subject To
                 c1: x + y <= 4
                 c2: x + 3 y >= 20
                Bounds
                 x <= 3
                End
                """);
        User.solve();
        Views.table("org.centerpath.ui.analysis.conflict");

        Workbench.await(() -> !TextEditorTest.marked(editor, "conflict").isEmpty());
        assertEquals(List.of("c1", "c2"), TextEditorTest.marked(editor, "conflict"));
    }

    @Test
    void anIntegerModelIsRelaxedByATick() throws IOException, CommandException {
        var editor = (ModelEditor) open(LUNCH.replace("End", "General\n bread\nEnd"));
        Workbench.await(() -> !editor.problems().isEmpty());
        assertTrue(messages(editor).get(0).endsWith("tick Relax integers above the text."));
        assertEquals(Status.UNSUPPORTED, User.solve().status());

        Button relax = User.visible(Workbench.window().getShell(), Button.class).stream()
                .filter(button -> "Relax integers".equals(button.getText()))
                .findFirst()
                .orElseThrow();
        relax.setSelection(true);
        relax.notifyListeners(SWT.Selection, new Event());

        assertEquals(13, User.solve().optimum().objective(), TOLERANCE);
        var energy = new Solvable.Limit(Solvable.Element.constraint("energy"), Solvable.Side.LOWER);
        assertEquals(Optional.empty(), editor.apply("Repair", List.of(new Solvable.Change(energy, 9))));
    }

    @Test
    void theOutlineLeadsToAConstraint() throws IOException {
        IEditorPart editor = open(LUNCH);
        Supplier<List<TreeItem>> sections = () -> Views.widgets(IPageLayout.ID_OUTLINE, Tree.class).stream()
                .flatMap(tree -> Arrays.stream(tree.getItems()))
                .toList();
        Views.expect(
                List.of("Minimize", "Subject To", "Bounds", "End"),
                () -> sections.get().stream().map(TreeItem::getText).toList());

        var click = new Event();
        click.item = sections.get().get(1).getItem(1);
        sections.get().get(1).getParent().notifyListeners(SWT.Selection, click);

        assertEquals("energy", MathProgUser.widget(editor).getSelectionText());
    }

    @Test
    void exportListsTheFormats() throws IOException, CommandException {
        open(LUNCH);
        var listed = new ArrayList<String>();
        User.willAnswer("Export Model", dialog -> {
            Arrays.stream(User.visible(dialog, Table.class).get(0).getItems())
                    .forEach(item -> listed.add(item.getText(1)));
            User.click(dialog, "Cancel");
        });

        Workbench.run("org.centerpath.ui.editor.export");

        assertEquals(List.of(".lp", ".problem", ".mps", ".qps", ".mps", ".csv", ".tsv", ".xlsx"), listed);
    }
}
