package org.centerpath.report;

import java.util.List;
import org.centerpath.core.Finding;

/** What a solver proved on its way, as a table. */
public final class Findings {
    private Findings() {}

    private record Row(String name, Finding finding) {}

    /** A row for each name of each finding, and one for a finding with no names. */
    public static Table table(List<Finding> findings) {
        List<Row> rows = findings.stream()
                .flatMap(finding -> (finding.names().isEmpty() ? List.of("") : finding.names())
                        .stream().map(name -> new Row(name, finding)))
                .toList();
        return Tables.of(
                "Findings",
                rows,
                List.of(
                        Field.text("name", "name", "The constraint or variable that it is about.", row -> row.name()),
                        Field.text("title", "finding", "", row -> row.finding().title()),
                        Field.text(
                                "text", "explanation", "", row -> row.finding().text())));
    }
}
