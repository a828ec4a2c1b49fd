package org.centerpath.analysis.runner;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.centerpath.analysis.internal.rows.RowRunner;
import org.centerpath.analysis.internal.rows.SweepLayout;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.analysis.sweep.SweepDigest;
import org.centerpath.analysis.sweep.SweepRow;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.StopException;

/**
 * A sweep and its rows so far, which may also be stored in a file. After a stop, running again solves only the
 * scenarios that have no row. Another thread may read the digest and the counts during a run.
 */
public final class SweepRunner {
    private final Sweep sweep;
    private final SweepDigest digest;
    private final RowRunner<SweepRow> runner;

    /** Stops a sweep and hears of its rows. */
    public interface Listener extends RowListener<SweepRow> {}

    /** A runner whose messages call the file by its path. */
    public SweepRunner(Sweep sweep, Optional<Path> file, String solver, Map<String, String> options, boolean basis) {
        this(sweep, file, file.map(Path::toString).orElse(""), solver, options, basis);
    }

    /**
     * The last three arguments say how the scenarios are solved. They go into the file's fingerprint, so that a file is
     * resumed only with the same ones.
     *
     * @param fileName what messages call the file
     */
    public SweepRunner(
            Sweep sweep,
            Optional<Path> file,
            String fileName,
            String solver,
            Map<String, String> options,
            boolean basis) {
        this.sweep = sweep;
        // Stored files depend on this spelling.
        String settings = solver + new TreeMap<>(options) + (basis ? " basis" : "");
        digest = new SweepDigest(sweep);
        runner = new RowRunner<>(
                file,
                fileName,
                () -> new SweepLayout(sweep, settings),
                row -> row.scenario().number(),
                digest::add);
    }

    public SweepDigest digest() {
        return digest;
    }

    /** How many scenarios have a row. */
    public int rows() {
        return runner.rows();
    }

    /** How many of the rows were taken from the file. */
    public int restored() {
        return runner.restored();
    }

    /**
     * Solves the scenarios that have no row yet, as {@link Sweep#run} does.
     *
     * @throws StopException if the listener stops the sweep, or with status {@code invalid} if the file cannot be used
     */
    public void run(Function<Problem, Result> solve, int threads, Listener listener) {
        run((isDone, sink) -> sweep.run(solve, threads, isDone, sink, listener), listener);
    }

    /** Does the same with scenarios that are solved elsewhere. */
    public void run(Tasks<SweepRow> scenarios, Listener listener) {
        runner.run(scenarios, listener);
    }
}
