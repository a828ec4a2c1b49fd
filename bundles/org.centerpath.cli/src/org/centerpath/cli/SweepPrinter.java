package org.centerpath.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.sweep.Scenario;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.analysis.sweep.SweepRow;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.report.Json;
import org.centerpath.report.TextTable;

/** Shows a sweep's rows on standard output as they come, and its progress on standard error. */
final class SweepPrinter implements Monitor {
    private static final long PROGRESS_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** In a table a row waits for those before it, unless this many are waiting. */
    private static final int MOST_WAITING = 256;

    private final Environment environment;
    private final Sweep sweep;
    private final Mode mode;
    private final TreeMap<Integer, SweepRow> waiting = new TreeMap<>();
    private final List<SweepRow> current = new ArrayList<>();
    private final TextTable text;
    private long lastProgress = System.nanoTime();
    private int printed;

    /** How the rows are shown. */
    enum Mode {
        TABLE,
        JSON,
        SILENT
    }

    SweepPrinter(Environment environment, Sweep sweep, Mode mode) {
        this.environment = environment;
        this.sweep = sweep;
        this.mode = mode;
        // The columns are sized for the longest name and a long status, on a row that each real one then replaces.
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

    void add(SweepRow row) {
        if (mode == Mode.JSON) {
            environment.out().println(Json.line(json -> Json.row(json, sweep.table(List.of(row)), 0)));
        } else if (mode == Mode.TABLE) {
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
        if (mode == Mode.JSON) {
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
        if (environment.cancelled().getAsBoolean()) {
            throw new StopException(Status.CANCELLED, "The sweep was cancelled.");
        }
    }

    @Override
    public void progress(String stage, int done, int total) {
        if (System.nanoTime() - lastProgress > PROGRESS_NANOS) {
            lastProgress = System.nanoTime();
            environment.err().println(done + " of " + total + " scenarios");
        }
    }
}
