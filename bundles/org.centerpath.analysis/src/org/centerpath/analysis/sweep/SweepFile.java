package org.centerpath.analysis.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.centerpath.analysis.internal.rows.RowFile;
import org.centerpath.analysis.internal.rows.SweepLayout;
import org.centerpath.core.Checkpoint;

/**
 * A CSV file that takes a sweep's rows as they finish, and from which an interrupted sweep resumes. Each row is one
 * line, and ends in a fingerprint of the model, the scenarios and the settings, and then in the row's own, if it has one. A file that holds anything else is left
 * as it is.
 */
public final class SweepFile implements Closeable {
    private final RowFile<SweepRow> rows;

    private SweepFile(RowFile<SweepRow> rows) {
        this.rows = rows;
    }

    /**
     * Creates the file, or opens one from the same sweep and drops a row that was cut off. It is locked until closed.
     *
     * @param settings whatever else decides the rows, such as the solver and its options
     * @throws IOException also if the file is in use, or holds anything but rows of this sweep
     */
    public static SweepFile open(Path file, Sweep sweep, String settings) throws IOException {
        return open(file, sweep, settings, Checkpoint.NONE);
    }

    /** The same with a checkpoint, since a sweep that translates its model does so again to check each stored row. */
    public static SweepFile open(Path file, Sweep sweep, String settings, Checkpoint checkpoint) throws IOException {
        return new SweepFile(RowFile.open(file, new SweepLayout(sweep, settings), checkpoint));
    }

    /** Whether the file has the row of the scenario with this number. */
    public boolean has(int number) {
        return rows.has(number);
    }

    public int rows() {
        return rows.rows();
    }

    /** Hands on the rows that the file has, in its order. */
    public void replay(Consumer<SweepRow> sink) throws IOException {
        rows.replay(sink);
    }

    /** Writes a row through to the operating system. */
    public void append(SweepRow row) throws IOException {
        rows.append(row);
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
