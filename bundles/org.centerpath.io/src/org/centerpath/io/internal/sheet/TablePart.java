package org.centerpath.io.internal.sheet;

import java.io.IOException;
import java.util.BitSet;
import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.internal.DiagnosedException;
import org.centerpath.io.internal.ReadLog;

/**
 * A table that is to be merged into a model, and so need not state all of one.
 *
 * @param model what the table states, with the defaults for the rest
 * @param unnamed the constraints whose names are not the table's own
 */
public record TablePart(
        Model model, boolean hasObjective, boolean hasLowerBounds, boolean hasUpperBounds, BitSet unnamed) {
    /** Reads tab-separated text by the rules for a table file. The result is empty if there is no header. */
    public static Optional<TablePart> read(String text) throws ModelException {
        Source source = Source.of("clipboard.tsv", text);
        var log = new ReadLog(source, ReadOptions.DEFAULT);
        var table = new CsvTable(source, Checkpoint.NONE, log, '\t');
        try {
            Optional<Header> header = Header.find(table);
            return header.isEmpty() ? Optional.empty() : Optional.of(SheetReader.readPart(table, header.get(), log));
        } catch (IOException e) {
            throw ModelException.invalid(source.name(), DiagnosedException.ofReading(e));
        }
    }
}
