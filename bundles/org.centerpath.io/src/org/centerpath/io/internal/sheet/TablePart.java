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
 * @param withLower the variables whose lower bound is stated
 * @param withUpper the variables whose upper bound is stated
 * @param unnamed the constraints whose names are not the table's own
 * @param keepingRhs the constraints that the model has already, and whose right-hand side is not stated
 */
public record TablePart(
        Model model, boolean hasObjective, BitSet withLower, BitSet withUpper, BitSet unnamed, BitSet keepingRhs) {
    /** Reads tab-separated text by the rules for a table file. The result is empty if there is no header. */
    public static Optional<TablePart> read(String text, KnownNames known) throws ModelException {
        Source source = Source.of("clipboard.tsv", text);
        var log = new ReadLog(source, ReadOptions.DEFAULT);
        var table = new CsvTable(source, Checkpoint.NONE, log, '\t');
        try {
            Optional<Header> header = Header.find(table).map(found -> found.withVariables(known.variables()));
            return header.isEmpty()
                    ? Optional.empty()
                    : Optional.of(SheetReader.readPart(table, header.get(), known, log));
        } catch (IOException e) {
            throw ModelException.invalid(source.name(), DiagnosedException.ofReading(e));
        }
    }
}
