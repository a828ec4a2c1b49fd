package org.centerpath.cli;

import java.io.IOException;
import java.util.EnumSet;
import org.centerpath.io.Formats;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.internal.xlsx.WorkbookKind;
import org.centerpath.io.workbook.WorkbookFormat;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The flags for a Solver workbook. */
final class WorkbookOptions {
    @Option(names = "--sheet", paramLabel = "NAME", description = "Read the Solver model of this sheet of a workbook.")
    private @Nullable String sheet;

    /** The formats with which to read a file, given these flags. */
    Formats addTo(Formats formats, NamedFile file) throws ModelException {
        String name = sheet;
        if (name == null) {
            return formats.with(new WorkbookFormat());
        }
        Formats chosen = formats.with(new WorkbookFormat().withSheet(name));
        if (!mayHaveSheets(chosen, file)) {
            throw UsageError.of(
                    file + ": This is no Solver workbook, so it has no sheet to choose. Leave out --sheet.");
        }
        return chosen;
    }

    /** Where the name selects no format, the content tells. A pipe is not looked into, since that would empty it. */
    private static boolean mayHaveSheets(Formats formats, NamedFile file) throws ModelException {
        if (formats.forName(file.name()).isPresent()) {
            return formats.forName(file.name()).get() instanceof WorkbookFormat;
        }
        try {
            return !file.isRegular()
                    || EnumSet.of(WorkbookKind.SOLVER, WorkbookKind.COMPOUND).contains(WorkbookKind.of(file.source()));
        } catch (IOException reportedByTheReader) {
            return true;
        }
    }
}
