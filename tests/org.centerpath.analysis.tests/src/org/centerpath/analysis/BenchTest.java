package org.centerpath.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centerpath.analysis.bench.Bench;
import org.centerpath.analysis.bench.BenchModel;
import org.centerpath.analysis.bench.BenchRow;
import org.centerpath.analysis.bench.BenchSettings;
import org.centerpath.analysis.bench.BenchSummary;
import org.centerpath.analysis.bench.BenchTask;
import org.centerpath.analysis.bench.Grade;
import org.centerpath.analysis.bench.Reference;
import org.centerpath.analysis.bench.ReferenceTable;
import org.centerpath.analysis.runner.Variant;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.report.Cell;
import org.centerpath.report.Series;
import org.centerpath.report.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest {
    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            optimal,9,,                 / OPTIMAL         / 9.000009 / SOLVED
            optimal,9,,                 / OPTIMAL         / 9.000011 / WRONG
            ,9,,                        / OPTIMAL         / 8        / WRONG
            optimal,9,,                 / INFEASIBLE      / NaN      / WRONG
            optimal,9,,                 / LIMIT           / 9        / UNSOLVED
            optimal,9,,                 / UNSUPPORTED     / NaN      / UNSOLVED
            optimal,9,,                 / LOCALLY_OPTIMAL / 10       / UNSOLVED
            infeasible,,,               / INFEASIBLE      / NaN      / SOLVED
            infeasible,,,               / UNBOUNDED       / NaN      / WRONG
            infeasible,,,               / LOCALLY_OPTIMAL / 1        / WRONG
            refused,,,                  / INVALID         / NaN      / REFUSED
            refused,,,                  / OPTIMAL         / 1        / WRONG
            unknown,,,                  / OPTIMAL         / 1        / SOLVED
            unknown,,,                  / INACCURATE      / 1        / UNSOLVED
            optimal,9,dropped,          / OPTIMAL         / 9        / SOLVED
            optimal,9,integer,          / OPTIMAL         / 9        / WRONG
            optimal,9,,locally-optimal  / LOCALLY_OPTIMAL / 10       / SOLVED
            """)
    void anAnswerIsGradedByItsReference(String cells, Status given, double value, Grade grade) {
        Reference reference = ReferenceTable.read("r", "file,status,objective,must_say,or_say\nm," + cells)
                .get(0)
                .reference();
        assertEquals(grade, reference.grade(given, value, "A bound was dropped."));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {"b,optimum,1,", "b,optimal,one,", "b,optimal,inf,", "a,optimal,2,", ",optimal,1,", "b,optimal,1,("
            })
    void aFaultyReferenceIsRefusedWithItsLine(String line) {
        String text = "file,status,objective,must_say\na,optimal,1,\n" + line;
        String reason = assertThrows(StopException.class, () -> ReferenceTable.read("r", text))
                .reason();
        assertTrue(reason.startsWith("r:3: "), reason);
    }

    @Test
    void aReferenceMayBeSavedByASpreadsheet() {
        assertEquals(
                List.of(new BenchModel("a.lp", "", "", new Reference("optimal", 1.5, "", ""))),
                ReferenceTable.read("r", "Our models;\r\n\r\nModel;Objective\r\na.lp;1,5\r\n"));
    }

    @Test
    void aWrongAnswerCountsAsAFailureHoweverFast() {
        var known = new Reference("optimal", 1, "", "");
        var bench = new Bench(
                Stream.of("p", "q", "unfinished")
                        .map(name -> new BenchModel(name, "", "", known))
                        .toList(),
                List.of(Variant.of("a"), Variant.of("b")),
                new BenchSettings(49, 1, false));
        List<BenchTask> tasks = bench.tasks();
        double[] objectives = {1, 1, 1, 2, 1};
        double[] seconds = {3, 1, 8, 0.1, 5};
        var summary = new BenchSummary(
                bench,
                IntStream.range(0, 5)
                        .mapToObj(k ->
                                new BenchRow(tasks.get(k), Status.OPTIMAL, objectives[k], 10 + k, seconds[k], "", ""))
                        .toList());
        // The means are √(4·9) − 1 and √(2·50) − 1.
        assertArrayEquals(new double[] {3, 0, 0, 5, 10}, numbers(summary.standings(), 0), 1e-12);
        assertArrayEquals(new double[] {1, 1, 0, 9, 11}, numbers(summary.standings(), 1), 1e-12);
        assertArrayEquals(new double[] {50, 50, 100, 100, 100}, numbers(summary.profile(), 0));
        assertArrayEquals(new double[] {50, 50, 50, 50, 50}, numbers(summary.profile(), 1));
        Series first = summary.charts().get(0).series().get(0);
        assertArrayEquals(new double[] {1, 3, 3, 4.5}, first.x());
        assertArrayEquals(new double[] {50, 50, 100, 100}, first.y());
    }

    private static double[] numbers(Table table, int row) {
        return table.row(row).stream()
                .skip(1)
                .mapToDouble(cell -> ((Cell.Numeric) cell).value())
                .toArray();
    }
}
