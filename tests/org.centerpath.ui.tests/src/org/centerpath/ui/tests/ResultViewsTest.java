package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.ZipFile;
import org.centerpath.report.Series;
import org.centerpath.ui.results.ResultViews;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;

/** What the views show of finished runs, and what they export. */
final class ResultViewsTest extends Journey {
    @Test
    void theSolutionSortsAndFilters() throws IOException, CommandException {
        open(FURNITURE);
        Workbench.solve();
        Views.expect(List.of("24", "14"), () -> solution("value"));

        Views.turnTo(ResultViews.SOLUTION, "Constraints");
        assertEquals(List.of("yes", "yes", "no"), solution("binding"));
        assertEquals("62", solution("slack").get(2));
        Table table = Views.table(ResultViews.SOLUTION);
        table.getColumn(Views.headings(table).indexOf("dual")).notifyListeners(SWT.Selection, new Event());
        assertEquals(List.of("space", "wood", "labour"), solution("constraint"));
        Text filter = Views.widgets(ResultViews.SOLUTION, Text.class).get(0);
        Views.click(table, 0, SWT.NONE);
        filter.setText("LAB");
        Views.expect(List.of("labour"), () -> solution("constraint"));
        filter.setText("");
        Views.expect(3, table::getItemCount);
        Views.turnTo(ResultViews.SOLUTION, "Variables");
    }

    @Test
    void aRowOfTheSolutionShowsItsNameInTheEditor() throws IOException, CommandException {
        IEditorPart editor = open(FURNITURE);
        Workbench.solve();
        Views.expect(List.of("chairs", "tables"), () -> solution("variable"));
        StyledText text = (StyledText) editor.getAdapter(Control.class);

        Views.expect("tables", () -> {
            // The editor knows where its names are once it has read the text, in the background.
            Views.click(Views.table(ResultViews.SOLUTION), 1, SWT.NONE);
            return text.getSelectionText();
        });
    }

    @Test
    void theSolutionListsFindings() throws IOException, CommandException {
        open(FURNITURE);
        solveTwice();
        Views.expect(List.of("0", "0"), () -> solution("value"));

        Views.turnTo(ResultViews.SOLUTION, "Findings");

        assertEquals(List.of("wood"), solution("name"));
        Views.turnTo(ResultViews.SOLUTION, "Variables");
    }

    @Test
    void tickedRunsAreComparedAndOverlaid() throws IOException, CommandException {
        open(FURNITURE);
        solveTwice();

        Views.expect(List.of("optimal", "limit"), () -> Views.column(ResultViews.COMPARISON, "status"));
        assertEquals(List.of(), Views.column(ResultViews.COMPARISON, "variable"));
        assertEquals("Fewer than two runs have an optimum to compare.", Views.words(ResultViews.COMPARISON));
        Views.expect(List.of("barrier", "counting", "Theoretical bound"), () -> Views.legend(ResultViews.CHART));
    }

    @Test
    void theGeometryFollowsItsSlider() throws IOException, CommandException {
        open(FURNITURE);
        Workbench.solve();
        Views.expect(
                List.of("Feasible region", "Objective contours", "Central path", "Inscribed ellipses", "barrier"),
                () -> Views.legend(ResultViews.GEOMETRY));

        Scale slider = Views.widgets(ResultViews.GEOMETRY, Scale.class).get(0);
        slider.setSelection(1);
        slider.notifyListeners(SWT.Selection, new Event());

        Views.expect(
                List.of(2),
                () -> Views.series(ResultViews.GEOMETRY).stream()
                        .filter(series -> series.mark() == Series.Mark.PATH)
                        .map(series -> series.size())
                        .toList());
        Combo subject = Views.widgets(ResultViews.GEOMETRY, Combo.class).get(0);
        Views.choose(subject, "Sparsity");
        Views.expect(List.of("6 nonzeros"), () -> Views.legend(ResultViews.GEOMETRY));
        Views.choose(subject, "Iterates");
    }

    @Test
    void copiesTheSelectedRowsUnderTheirHeadings() throws IOException, CommandException {
        open(FURNITURE);
        Workbench.solve();
        Views.expect(List.of("chairs", "tables"), () -> solution("variable"));
        Table table = Views.table(ResultViews.SOLUTION);
        Views.click(table, 1, SWT.NONE);

        Views.menu(table, "Copy");

        var clipboard = new Clipboard(table.getDisplay());
        List<String> lines = String.valueOf(clipboard.getContents(TextTransfer.getInstance()))
                .lines()
                .toList();
        clipboard.dispose();
        assertEquals(
                List.of("name", "tables"),
                lines.stream().map(line -> line.split("\t")[0]).toList());
        assertEquals(14, Double.parseDouble(lines.get(1).split("\t")[1]), 1e-5);
    }

    @Test
    void exportsTheLogTheSolutionAndBothReports() throws IOException, CommandException {
        open(FURNITURE);
        solveTwice();

        assertEquals(5, Files.readAllLines(export("Log", "log.csv")).size());
        assertTrue(Files.readString(export("Report", "run.html")).contains("The count is complete."));
        String page = Files.readString(export("Comparison", "both.html"));
        assertTrue(page.contains("Fewer than two runs") && page.contains("data:image/png"));
        try (var zip = new ZipFile(export("Solution", "solution.xlsx").toFile())) {
            assertNotNull(zip.getEntry("xl/worksheets/sheet3.xml"));
        }
    }

    private static List<String> solution(String heading) {
        return Views.column(ResultViews.SOLUTION, heading);
    }
}
