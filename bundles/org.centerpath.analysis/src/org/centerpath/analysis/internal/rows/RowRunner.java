package org.centerpath.analysis.internal.rows;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.centerpath.analysis.runner.RowListener;
import org.centerpath.analysis.runner.Tasks;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;

/**
 * Sees that each of some numbered tasks gives one row, which may also be stored in a file. After a stop, running again
 * solves only the tasks that have no row. Another thread may read the counts during a run.
 */
public final class RowRunner<R> {
    private final Optional<Path> file;
    private final String fileName;
    private final Supplier<RowLayout<R>> layout;
    private final ToIntFunction<R> number;
    private final Consumer<R> collector;
    private final BitSet done = new BitSet();
    private volatile int restored;

    /**
     * Prepares a run.
     *
     * @param fileName what messages call the file
     * @param layout is asked only if there is a file, since its fingerprint takes time
     * @param collector gets each row once, before the listener does
     */
    public RowRunner(
            Optional<Path> file,
            String fileName,
            Supplier<RowLayout<R>> layout,
            ToIntFunction<R> number,
            Consumer<R> collector) {
        this.file = file;
        this.fileName = fileName;
        this.layout = layout;
        this.number = number;
        this.collector = collector;
    }

    /** How many tasks have a row. */
    public synchronized int rows() {
        return done.cardinality();
    }

    /** How many of the rows were taken from the file. */
    public int restored() {
        return restored;
    }

    /**
     * Solves the tasks that have no row yet.
     *
     * @throws StopException if the listener stops the run, or with status {@code invalid} if the file cannot be used
     */
    public void run(Tasks<R> tasks, RowListener<R> listener) {
        if (file.isEmpty()) {
            tasks.solve(this::has, sink(row -> {}, listener));
            return;
        }
        try (RowFile<R> stored = RowFile.open(file.get(), layout.get(), listener)) {
            if (stored.rows() > 0) {
                listener.resuming(stored.rows());
                int known = rows();
                stored.replay(row -> add(row, listener));
                restored += rows() - known;
            }
            tasks.solve(stored::has, sink(row -> append(stored, row), listener));
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private Consumer<R> sink(Consumer<R> store, RowListener<R> listener) {
        return row -> {
            // A solve that is stopped during crossover is still optimal, but at an interior point. If its row were
            // kept, no later run would replace it.
            listener.check();
            store.accept(row);
            add(row, listener);
        };
    }

    private synchronized boolean has(int task) {
        return done.get(task);
    }

    private synchronized void add(R row, RowListener<R> listener) {
        int task = number.applyAsInt(row);
        if (!has(task)) {
            done.set(task);
            collector.accept(row);
            listener.add(row);
        }
    }

    private void append(RowFile<R> stored, R row) {
        try {
            stored.append(row);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private StopException unwritable(IOException cause) {
        return new StopException(Status.INVALID, fileName + " could not be written. " + reason(cause));
    }

    /** The message of a file system's exception holds the path, which need not be the user's name for the file. */
    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "Its folder does not exist.";
        }
        if (cause instanceof AccessDeniedException) {
            return "Check the permissions of the file and its folder.";
        }
        return String.valueOf(cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage());
    }
}
