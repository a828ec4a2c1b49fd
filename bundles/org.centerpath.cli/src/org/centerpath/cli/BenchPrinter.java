package org.centerpath.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.centerpath.analysis.bench.Bench;
import org.centerpath.analysis.bench.BenchRow;
import org.centerpath.analysis.bench.BenchSummary;
import org.centerpath.analysis.runner.RowListener;
import org.centerpath.core.Checkpoint;
import org.centerpath.report.Json;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;
import org.centerpath.report.TextTable;

/** Shows a benchmark's rows as they come, and then its summary. */
final class BenchPrinter implements RowListener<BenchRow> {
    private static final Set<String> SHOWN =
            Set.of("file", "label", "grade", "status", "objective", "iterations", "seconds");

    private final Environment environment;
    private final boolean json;
    private final Checkpoint cancellation;
    private final List<BenchRow> current = new ArrayList<>();
    private final TextTable text;
    private boolean hasHeader;

    BenchPrinter(Environment environment, Bench bench, boolean json) {
        this.environment = environment;
        this.json = json;
        cancellation = environment.budget("The benchmark", Optional.empty());
        // Stand-ins for all the tasks size the columns. Each real row then takes the first one's place.
        bench.tasks().forEach(task -> current.add(BenchRow.standIn(task)));
        text = new TextTable(Tables.of(
                "",
                current,
                BenchRow.FIELDS.stream()
                        .filter(field -> SHOWN.contains(field.column().id()))
                        .toList()));
    }

    @Override
    public void check() {
        cancellation.check();
    }

    @Override
    public void resuming(int rows) {
        environment.complain("The file of --out already has " + rows + " of the rows. Resuming.");
    }

    @Override
    public void add(BenchRow row) {
        if (json) {
            environment
                    .out()
                    .println(Json.line(writer -> Json.row(writer, Tables.of("", List.of(row), BenchRow.FIELDS), 0)));
            return;
        }
        if (!hasHeader) {
            environment.print(text.header());
            hasHeader = true;
        }
        current.set(0, row);
        environment.print(text.row(0));
    }

    /** With {@code --json} the summary goes to standard error. */
    void finish(BenchSummary summary) {
        Environment shown = json
                ? new Environment(environment.err(), environment.err(), environment.services(), environment.cancelled())
                : environment;
        shown.print("");
        shown.print(summary.headline());
        summary.faults().forEach(shown::print);
        shown.print(summary.standings());
        shown.print("");
        shown.print(summary.meansNote());
        Table profile = summary.profile();
        if (profile.rows() > 1) {
            shown.print("");
            shown.print(profile.title());
            shown.print(profile);
        }
    }
}
