package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.centerpath.io.ModelException;
import org.centerpath.model.edit.sheet.CellAddress;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.editor.internal.grid.Grid;
import org.centerpath.ui.results.Help;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pasting, filling, redo and the widths of columns, as a user of spreadsheets expects them. */
final class SpreadsheetHabitsTest extends EditorJourney {
    @Test
    void aPastedPriceIsANumber() throws ModelException {
        openLunch("lunch.problem");
        Grid grid = User.grid("Variables");
        grid.moveTo(new CellAddress(2, 0), false);

        paste(grid, "cheese,0,2,$8.00");

        assertEquals(List.of("3", "3.5", "8"), User.column(grid, 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"name,milk,bread,relation,rhs", ",milk,bread,,"})
    void pastedConstraintsAreMergedByName(String header) throws ModelException {
        openLunch("lunch.problem");

        paste(User.grid("Matrix"), header + "|energy,5,6,>=,7|fat,5,1,<=,8");

        assertEquals(List.of("4 bread + 8 milk >= 10", "5 milk + 6 bread >= 7", "5 milk + bread <= 8"), constraints());
        assertEquals("3 bread + 3.5 milk", objective().getText());
        assertEquals(List.of("inf", "1"), User.column(User.grid("Variables"), 2));
    }

    @Test
    void oneValueFillsTheSelectionAsOneEdit() throws ModelException, CommandException {
        openLunch("lunch.problem");
        Grid grid = User.grid("Matrix");
        grid.moveTo(new CellAddress(3, 1), false);
        grid.moveTo(new CellAddress(4, 2), true);

        paste(grid, "7|");
        assertEquals(List.of("7 bread + 7 milk >= 10", "7 bread + 7 milk >= 13"), constraints());
        Workbench.run(IWorkbenchCommandConstants.EDIT_UNDO);
        press(grid, SWT.MOD1, 'd');
        assertEquals(List.of("4 bread + 8 milk >= 10", "4 bread + 8 milk >= 13"), constraints());
        press(grid, SWT.MOD1 | SWT.SHIFT, 'd');
        assertEquals(List.of("4 bread + 4 milk >= 10", "4 bread + 4 milk >= 13"), constraints());
        User.grid("Matrix").edit(Optional.of("9"));
        press(User.visible(grid, Text.class).get(0), SWT.MOD1, SWT.CR);
        assertEquals(List.of("9 bread + 9 milk >= 10", "9 bread + 9 milk >= 13"), constraints());
    }

    @Test
    void bothUsualKeysRedo() {
        IBindingService keys = Workbench.window().getService(IBindingService.class);
        for (KeyStroke key :
                List.of(KeyStroke.getInstance(SWT.MOD1, 'Y'), KeyStroke.getInstance(SWT.MOD1 | SWT.SHIFT, 'Z'))) {
            assertEquals(
                    Optional.of(IWorkbenchCommandConstants.EDIT_REDO),
                    Optional.ofNullable(keys.getPerfectMatch(KeySequence.getInstance(key)))
                            .map(binding -> binding.getParameterizedCommand().getId()));
        }
    }

    @Test
    void aSheetThatCannotBeReadShowsTheLayout() throws IOException {
        var editor = (ModelEditor) Workbench.open(Files.writeString(folder.resolve("plant.csv"), """
                Product mix
                ,Doors,Windows
                Units,,
                Profit,300,500

                ,,,Used,,Available
                Plant 1,1,0,0,<=,4
                Plant 2,3,2,0,<=,18
                """));

        assertEquals(Optional.of("tables.md"), Help.attachedTo(link("Table layout")));
        assertTrue(messages(editor).get(0).startsWith("Cell E4: The row 'Profit' has no relation"));
    }

    @Test
    void theSyntaxIsOneClickFromWhereItIsTyped() throws ModelException {
        openLunch("lunch.problem");
        for (String page : List.of("Overview", "Constraints")) {
            User.turnTo(page);
            assertEquals(Optional.of("editing.md#algebra"), Help.attachedTo(link("Algebra syntax")));
        }
        User.turnTo("Matrix");
        assertEquals(Optional.of("tables.md"), Help.attachedTo(link("Table layout")));
    }

    @Test
    void algebraGetsTheRoomAndTheRightHandSidesStayInView() throws ModelException {
        openLunch("lunch.problem");
        Grid list = User.grid("Constraints");
        User.enter(
                list,
                2,
                1,
                IntStream.range(0, 30).mapToObj(j -> "food" + j).collect(Collectors.joining(" + ", "", " >= 1")));
        Workbench.settle();
        assertTrue(bounds(list, 1).width > 3 * bounds(list, 2).width);

        Grid matrix = User.grid("Matrix");
        Workbench.settle();
        Rectangle rhs = bounds(matrix, matrix.sheet().columns() - 1);
        assertEquals(matrix.getClientArea().width, rhs.x + rhs.width);
        assertEquals(Optional.empty(), matrix.boundsOf(new CellAddress(0, 30)));
    }

    private static Rectangle bounds(Grid grid, int column) {
        return grid.boundsOf(new CellAddress(0, column)).orElseThrow();
    }
}
