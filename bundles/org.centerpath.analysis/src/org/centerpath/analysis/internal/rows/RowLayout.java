package org.centerpath.analysis.internal.rows;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.centerpath.core.Checkpoint;
import org.centerpath.report.Field;

/** How the rows of one sweep or benchmark stand in a {@link RowFile}: a cell for each field, and then a fingerprint. */
public interface RowLayout<R> {
    /** What the work is called in messages, and the heading of the fingerprints, such as "sweep". */
    String work();

    /** What one task is called in messages, such as "scenario". */
    String task();

    /** The tasks are numbered from 1 to this. */
    int tasks();

    int number(R row);

    List<Field<R>> fields();

    /** The user's names that the rows will hold. */
    Stream<String> names();

    /** A row's last cell, which needs no quotes. */
    String fingerprint(R row);

    /** Whether a line with this last cell belongs to the work. */
    boolean owns(String fingerprint);

    /** Reads the cells of a line that the layout owns. It may throw {@link IllegalArgumentException}. */
    R parse(Iterator<String> cells, String fingerprint);

    /** Whether the row's model still gives the problem that the row was solved on. */
    boolean isCurrent(R row, Checkpoint checkpoint);

    /** What a file must hold to be resumed, such as "this sweep of this model with these settings". */
    String description();
}
