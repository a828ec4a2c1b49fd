package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.centerpath.ui.results.ResultViews;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;

/** The views follow the active editor, or say at their top that they do not. */
final class ActiveModelTest extends Journey {
    private static final String SENSITIVITY = "org.centerpath.ui.analysis.sensitivity";
    private static final String DIAGNOSIS = "org.centerpath.ui.analysis.conflict";

    @Test
    void theViewsTurnToTheRunsOfTheActiveEditor() throws IOException, CommandException {
        IEditorPart first = open(FURNITURE);
        solveTwice();
        Views.click(Views.table(ResultViews.RUNS), 1, SWT.NONE);
        Views.choose(toolbar(), "Barrier");

        openDoubled();
        Views.expect(true, () -> Views.words(ResultViews.SOLUTION).endsWith("To solve doubled.lp, press Solve."));
        Workbench.solve();
        Views.expect(List.of("48", "28"), () -> Views.column(ResultViews.SOLUTION, "value"));

        Workbench.page().activate(first);
        Views.expect(List.of("24", "14"), () -> Views.column(ResultViews.SOLUTION, "value"));
        assertEquals("furniture.lp, run barrier", Views.heading(ResultViews.SOLUTION));
        assertEquals("furniture.lp, 2 runs", Views.heading(ResultViews.COMPARISON));
    }

    @Test
    void aRunOfAnotherModelIsFlaggedInEveryView() throws IOException, CommandException {
        open(FURNITURE);
        Workbench.solve();
        openDoubled();

        Views.click(Views.table(ResultViews.RUNS), 0, SWT.NONE);

        for (String view :
                List.of(ResultViews.SOLUTION, ResultViews.CONVERGENCE, ResultViews.GEOMETRY, SENSITIVITY, DIAGNOSIS)) {
            Views.expect("Not the model in the editor: furniture.lp, run barrier", () -> Views.heading(view));
        }
        assertFalse(offers("Sensitivity"));
    }

    @Test
    void theToolbarAsksNothingAboutAClosedModel() throws IOException, CommandException {
        open(FURNITURE.replace("<= 100", ">= 100"));
        Workbench.solve();
        Views.expect(true, () -> offers("Why is it infeasible?"));

        Workbench.page().closeAllEditors(false);

        Views.expect(false, () -> offers("Why is it infeasible?"));
    }

    private void openDoubled() throws IOException {
        Workbench.open(Files.writeString(
                folder.resolve("doubled.lp"), FURNITURE.replace("400", "800").replace("450", "900")));
    }

    private static boolean offers(String question) {
        return Views.within(Workbench.window().getShell(), Link.class).stream()
                .anyMatch(link -> link.getText().contains(question));
    }
}
