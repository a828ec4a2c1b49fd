package org.centerpath.ui.analysis.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.analysis.sweep.SweepDigest;
import org.centerpath.analysis.sweep.SweepFile;
import org.centerpath.analysis.sweep.SweepRow;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.report.Page;
import org.centerpath.service.SolveRequest;
import org.centerpath.ui.results.SolverChoice;

/** A sweep and its rows so far. It can be stopped and taken up again, while the UI thread reads it. */
final class SweepRun {
    private final String title;
    private final Sweep sweep;
    private final SolverChoice choice;
    private final boolean exact;
    private final Optional<Path> file;
    private final SweepDigest digest;
    private final BitSet done = new BitSet();
    private volatile int restored;

    SweepRun(String title, Sweep sweep, SolverChoice choice, boolean exact, Optional<Path> file) {
        this.title = title;
        this.sweep = sweep;
        this.choice = choice;
        this.exact = exact;
        this.file = file;
        digest = new SweepDigest(sweep);
    }

    Sweep sweep() {
        return sweep;
    }

    /** Every row, or evenly spaced ones of a long sweep. */
    List<SweepRow> sample() {
        return digest.sample();
    }

    Page page() {
        return digest.page(title);
    }

    synchronized int rows() {
        return done.cardinality();
    }

    boolean isComplete() {
        return rows() == sweep.scenarios().size();
    }

    synchronized String summary() {
        String resumed = restored > 0 ? " Rows taken from the file: " + restored + "." : "";
        String thinned = sample().size() < rows()
                ? " Evenly spaced rows are shown; "
                        + (file.isPresent() ? "the file has all." : "save to a file for all.")
                : "";
        return title + ". " + digest.summary() + resumed + thinned;
    }

    /**
     * Solves the scenarios that have no row yet.
     *
     * @throws StopException if it is stopped, or its file cannot be used
     */
    SweepRun complete(TaskMonitor monitor) {
        file.ifPresentOrElse(path -> solveInto(path, monitor), () -> solve(this::has, this::add, monitor));
        return this;
    }

    private void solveInto(Path path, TaskMonitor monitor) {
        // Spelt as the command line spells it, so that either can resume the other's file.
        String settings = choice.solver() + new TreeMap<>(choice.settings()) + (exact ? " basis" : "");
        try (SweepFile out = SweepFile.open(path, sweep, settings)) {
            int known = rows();
            out.replay(this::add);
            restored += rows() - known;
            solve(out::has, row -> keep(row, out), monitor);
        } catch (IOException e) {
            throw unusable(path, e);
        } catch (UncheckedIOException e) {
            throw unusable(path, e.getCause());
        }
    }

    private void keep(SweepRow row, SweepFile out) {
        try {
            out.append(row);
            add(row);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void solve(IntPredicate isDone, Consumer<SweepRow> sink, TaskMonitor monitor) {
        SolveRequest request = choice.request();
        sweep.run(problem -> solve(problem, request.withThreads(1), monitor), request.threads(), isDone, sink, monitor);
    }

    private Result solve(Problem problem, SolveRequest request, TaskMonitor monitor) {
        Result result = monitor.solve(
                problem, request.withPurpose(exact ? SolveRequest.Purpose.BASIS : SolveRequest.Purpose.VALUES));
        // A crossover that was cut short must give no row, or Resume would keep it.
        monitor.check();
        return result;
    }

    private synchronized boolean has(int number) {
        return done.get(number);
    }

    private synchronized void add(SweepRow row) {
        if (!has(row.scenario().number())) {
            done.set(row.scenario().number());
            digest.add(row);
        }
    }

    private static StopException unusable(Path path, IOException cause) {
        String reason = cause instanceof NoSuchFileException ? "Its folder does not exist." : cause.getMessage();
        return new StopException(Status.INVALID, path + " could not be written. " + reason);
    }
}
