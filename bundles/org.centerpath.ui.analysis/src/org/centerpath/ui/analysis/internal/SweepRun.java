package org.centerpath.ui.analysis.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.centerpath.analysis.runner.SweepRunner;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.analysis.sweep.SweepRow;
import org.centerpath.service.SolveRequest;
import org.centerpath.ui.results.ExportWarning;
import org.centerpath.ui.results.Solvers;

/**
 * A sweep in the Sweep view.
 *
 * @param title names the run that the sweep started from
 * @param request solves each scenario, and says how many are solved at once
 * @param isSaved whether the rows go to a file
 */
record SweepRun(String title, Sweep sweep, SolveRequest request, SweepRunner runner, boolean isSaved) {
    /** Every row, or evenly spaced ones of a long sweep. */
    List<SweepRow> sample() {
        return runner.digest().sample();
    }

    void writePage(ExportWarning warning, OutputStream out) throws IOException {
        warning.addTo(runner.digest().page(warning.mark(title))).write(out);
    }

    boolean isComplete() {
        return runner.rows() == sweep.scenarios().size();
    }

    String summary() {
        // The count is read first, so that a row that arrives meanwhile does not look like one left out of the sample.
        boolean isThinned = runner.rows() > sample().size();
        String resumed = runner.restored() > 0 ? " Rows taken from the file: " + runner.restored() + "." : "";
        String thinned = isThinned
                ? " Evenly spaced rows are shown; " + (isSaved ? "the file has all." : "save to a file for all.")
                : "";
        String warnings = sweep.scenarios().warnings().stream()
                .map(warning -> "\n" + warning)
                .collect(Collectors.joining());
        return title + ". " + runner.digest().summary() + resumed + thinned + warnings;
    }

    /** Solves the scenarios that have no row yet. */
    SweepRun complete(TaskMonitor monitor) {
        SolveRequest single = monitor.budget().applyTo(request).withThreads(1);
        runner.run(problem -> Solvers.service().solve(problem, single), request.threads(), monitor);
        return this;
    }
}
