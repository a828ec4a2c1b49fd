package org.centerpath.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.centerpath.analysis.runner.SweepRunner;
import org.centerpath.analysis.sweep.Scenario;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.analysis.sweep.SweepRow;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Status;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.report.Json;
import org.centerpath.report.TextTable;

/** Shows a sweep's rows on standard output as they come, and its progress on standard error. */
final class SweepPrinter implements SweepRunner.Listener {
    private static final long PROGRESS_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** The table holds a row back until the earlier scenarios are printed, unless this many rows are waiting. */
    private static final int MOST_WAITING = 256;

    private final Environment environment;
    private final Sweep sweep;
    private final boolean json;
    private final Optional<NamedFile> rowFile;
    private final Checkpoint cancellation;
    private final TreeMap<Integer, SweepRow> waiting = new TreeMap<>();
    private final List<SweepRow> current = new ArrayList<>();
    private final TextTable text;
    private long lastProgress = System.nanoTime();
    private int printed;

    /** No table is printed if the rows go to a file. */
    SweepPrinter(Environment environment, Sweep sweep, boolean json, Optional<NamedFile> rowFile) {
        this.environment = environment;
        this.sweep = sweep;
        this.json = json;
        this.rowFile = rowFile;
        cancellation = environment.budget("The sweep", Optional.empty());
        // The table has one row. A stand-in with the longest name sizes the columns, and each real row replaces it.
        Scenario widest = sweep.scenarios().iterator().next();
        for (Scenario scenario : sweep.scenarios()) {
            widest = scenario.name().length() > widest.name().length() ? scenario : widest;
        }
        current.add(new SweepRow(
                widest,
                Status.INFEASIBLE,
                0,
                Collections.nCopies(sweep.readings().size(), 0.0),
                ""));
        text = new TextTable(sweep.table(current));
    }

    @Override
    public void resuming(int rows) {
        environment.complain(rowFile.orElseThrow() + " already has " + rows + " of the rows. Resuming.");
    }

    @Override
    public void add(SweepRow row) {
        if (json) {
            environment.out().println(Json.line(writer -> Json.row(writer, sweep.table(List.of(row)), 0)));
        } else if (rowFile.isEmpty()) {
            waiting.put(row.scenario().number(), row);
            while (!waiting.isEmpty() && (waiting.firstKey() <= printed + 1 || waiting.size() > MOST_WAITING)) {
                printFirst();
            }
        }
    }

    /** Prints the rows that still wait, and the summary. */
    void finish(String summary) {
        while (!waiting.isEmpty()) {
            printFirst();
        }
        if (json) {
            environment.err().println(summary);
            return;
        }
        if (printed > 0) {
            environment.print("");
        }
        environment.print(summary);
    }

    private void printFirst() {
        if (printed++ == 0) {
            environment.print(text.header());
        }
        current.set(0, waiting.pollFirstEntry().getValue());
        environment.print(text.row(0));
    }

    @Override
    public void check() {
        cancellation.check();
    }

    @Override
    public void progress(String stage, int done, int total) {
        if (System.nanoTime() - lastProgress > PROGRESS_NANOS) {
            lastProgress = System.nanoTime();
            environment.err().println(done + " of " + total + " scenarios");
        }
    }
}
