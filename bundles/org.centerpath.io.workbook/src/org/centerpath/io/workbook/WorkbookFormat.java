package org.centerpath.io.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Format;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.StandardFormat;
import org.centerpath.io.internal.DiagnosedException;
import org.centerpath.io.internal.FileNames;
import org.centerpath.io.internal.Sniffer;
import org.centerpath.io.internal.xlsx.WorkbookKind;
import org.centerpath.io.workbook.internal.WorkbookReader;

/**
 * Excel workbooks. One with a model of Solver or OpenSolver is read through its formulas, and macros are never run. Any
 * other is read as {@link StandardFormat#XLSX} reads it, without loading Apache POI. An instance is immutable.
 */
public final class WorkbookFormat implements Format {
    private final Optional<String> sheet;

    /** Reads the model of the sheet that was showing when the workbook was saved, or else the first model. */
    public WorkbookFormat() {
        this(Optional.empty());
    }

    private WorkbookFormat(Optional<String> sheet) {
        this.sheet = sheet;
    }

    /** Reads the Solver model of this sheet. Letter case does not matter. */
    public WorkbookFormat withSheet(String name) {
        return new WorkbookFormat(Optional.of(name));
    }

    /** The names of the sheets that have a Solver model, in the workbook's order. */
    public static List<String> sheetsWithModels(Source source, Checkpoint checkpoint) throws ModelException {
        try {
            return needsPoi(WorkbookKind.of(source)) ? WorkbookReader.sheetsWithModels(source, checkpoint) : List.of();
        } catch (IOException e) {
            throw ModelException.invalid(source.name(), DiagnosedException.ofReading(e));
        }
    }

    @Override
    public String title() {
        return "Excel workbook";
    }

    @Override
    public List<String> extensions() {
        return WorkbookKind.EXTENSIONS;
    }

    @Override
    public Model read(Source source, ReadOptions options) throws ModelException, IOException {
        WorkbookKind kind = WorkbookKind.of(source);
        if (needsPoi(kind)) {
            return WorkbookReader.read(source, sheet, options);
        }
        if (sheet.isPresent()) {
            throw new DiagnosedException(
                    "The file has no saved Solver model, so there is no sheet to choose.", "Leave out --sheet.");
        }
        // Many programs export plain text under the extension .xls.
        Format format = FileNames.hasExtension(source.name(), List.of("xlsx"))
                ? StandardFormat.XLSX
                : Sniffer.guess(source, options);
        return format.read(source, options);
    }

    /** Writes a table, as {@link StandardFormat#XLSX} does. */
    @Override
    public List<Diagnostic> write(Problem problem, String fileName, OutputStream out)
            throws ModelException, IOException {
        if (FileNames.hasExtension(fileName, List.of("xls", "xlsm"))) {
            throw ModelException.invalid(
                    fileName, new Diagnostic("This kind of workbook is only read.", "Write .xlsx instead."));
        }
        return StandardFormat.XLSX.write(problem, fileName, out);
    }

    private static boolean needsPoi(WorkbookKind kind) {
        return kind == WorkbookKind.SOLVER || kind == WorkbookKind.COMPOUND;
    }
}
