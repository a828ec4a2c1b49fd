package org.centerpath.io.workbook.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Status;
import org.centerpath.core.text.Plurals;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.internal.Place;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.workbook.internal.WorkbookOrigin.SavedCell;
import org.centerpath.io.workbook.internal.cells.StoredBook;
import org.centerpath.io.workbook.internal.cells.StoredCell;
import org.centerpath.io.workbook.internal.evaluation.CircularReference;
import org.centerpath.io.workbook.internal.evaluation.StoredValueCheck;
import org.centerpath.io.workbook.internal.value.CellValue;
import org.centerpath.io.workbook.internal.value.CellValue.Fault;
import org.centerpath.io.workbook.internal.value.Scalars;
import org.centerpath.io.workbook.internal.value.WorkMeter;
import org.centerpath.tabular.UserText;

/** Reads the Solver model of a workbook, and checks the reading against the values that the file stores. */
public final class WorkbookReader {
    private static final int SHEETS_SHOWN = 10;
    private static final String RECALCULATE = "Open the workbook in a spreadsheet program, recalculate it and save it.";

    private final Workbook workbook;
    private final StoredBook book;
    private final ReadLog log;
    private final WorkMeter meter;

    private WorkbookReader(Workbook workbook, ReadLog log, Checkpoint checkpoint) {
        this.workbook = workbook;
        this.log = log;
        this.meter = new WorkMeter(checkpoint);
        this.book = StoredBook.of(workbook, meter);
    }

    public static List<String> sheetsWithModels(Source source, Checkpoint checkpoint) throws IOException {
        try (Workbook workbook = PoiWorkbooks.open(source, checkpoint)) {
            return sheetsWithModels(StoredBook.of(workbook, new WorkMeter(checkpoint)));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static List<String> sheetsWithModels(StoredBook book) {
        return IntStream.range(0, book.sheetNames().size())
                .filter(sheet -> book.ownName(SolverNames.DECISIONS, sheet).isPresent())
                .mapToObj(book.sheetNames()::get)
                .toList();
    }

    public static Model read(Source source, Optional<String> sheet, ReadOptions options)
            throws ModelException, IOException {
        var log = new ReadLog(source, options);
        try (Workbook workbook = PoiWorkbooks.open(source, options.checkpoint())) {
            return new WorkbookReader(workbook, log, options.checkpoint()).read(source, sheet);
        } catch (CircularReference e) {
            throw log.invalid(
                    new CellPlace(e.cell()),
                    "The formula needs its own value, by a circular reference.",
                    "Break the cycle. A decision cell and an equality constraint can take its place.");
        } catch (WorkMeter.Exceeded e) {
            throw log.invalid(
                    Place.WHOLE_FILE, String.valueOf(e.getMessage()), "Check that its ranges are those you meant.");
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private Model read(Source source, Optional<String> wanted) throws ModelException {
        List<String> sheets = sheetsWithModels(book);
        if (sheets.isEmpty()) {
            throw log.invalid(
                    Place.WHOLE_FILE,
                    "The workbook has no saved Solver model.",
                    "Define one in Solver's dialog, or save a table as .xlsx.");
        }
        int sheet = book.sheetNames().indexOf(wanted.isPresent() ? named(wanted.get(), sheets) : usual(sheets));
        var model = new SolverModel(book, sheet, false, log, meter);
        if (!model.cells.mismatches().isEmpty()) {
            model = recalculated(model, model.cells.mismatches().get(0));
        }
        for (StoredCell cell : model.cells.unconfirmed()) {
            log.warn(
                    "cells that could not be recalculated",
                    new CellPlace(book.address(cell)),
                    "The stored value is used, though it may be out of date, because Centerpath cannot calculate the formula.",
                    RECALCULATE);
        }
        try {
            return new ProblemAssembler(model, log).assemble(source, sheets);
        } catch (ModelException e) {
            throw wanted.isEmpty() && sheets.size() > 1 ? withOtherSheets(e, sheets) : e;
        }
    }

    private String named(String wanted, List<String> sheets) throws ModelException {
        Optional<String> found =
                sheets.stream().filter(wanted::equalsIgnoreCase).findFirst();
        if (found.isEmpty()) {
            String cause = book.sheetNames().stream().anyMatch(wanted::equalsIgnoreCase)
                    ? "The sheet " + UserText.quote(wanted) + " has no saved Solver model."
                    : "There is no sheet " + UserText.quote(wanted) + ".";
            throw log.invalid(Place.WHOLE_FILE, cause, "The sheets with a model are " + listed(sheets) + ".");
        }
        return found.get();
    }

    /** The sheet that was showing when the workbook was saved, as Solver would take it, or else the first that is visible. */
    private String usual(List<String> sheets) {
        String chosen = Stream.concat(
                        book.activeSheet().stream().filter(sheets::contains),
                        sheets.stream().filter(this::isVisible))
                .findFirst()
                .orElse(sheets.get(0));
        if (sheets.size() > 1) {
            log.warn(
                    "choices of sheet",
                    Place.WHOLE_FILE,
                    "The sheets " + listed(sheets) + " each have a model, and that of " + UserText.quote(chosen)
                            + " is read.",
                    "Choose another with --sheet.");
        }
        return chosen;
    }

    private boolean isVisible(String sheet) {
        int index = workbook.getSheetIndex(sheet);
        return index >= 0 && workbook.getSheetVisibility(index) == SheetVisibility.VISIBLE;
    }

    private static ModelException withOtherSheets(ModelException failure, List<String> sheets) {
        Diagnostic was = failure.diagnostic();
        var now = new Diagnostic(
                was.line(),
                was.column(),
                was.cause(),
                was.remedy() + " The sheets " + listed(sheets) + " each have a model: choose one with --sheet.");
        return failure.status() == Status.UNSUPPORTED
                ? ModelException.unsupported(failure.file(), now)
                : ModelException.invalid(failure.file(), now);
    }

    private static String listed(List<String> sheets) {
        return Plurals.list(sheets.stream().map(UserText::quote).toList(), SHEETS_SHOWN);
    }

    /**
     * Reads the model again without the stored values, one of which contradicts its formula. Either they are out of date
     * or we misread that formula. We go on only if POI's calculation bears ours out.
     */
    private SolverModel recalculated(SolverModel first, StoredCell cell) throws ModelException {
        var model = new SolverModel(book, first.sheet, true, log, meter);
        CellValue ours = model.cells.resolve(cell);
        List<SavedCell> decisions = model.variables.keySet().stream()
                .map(each -> new SavedCell(book.address(each), StoredValueCheck.savedValue(model.cells.resolve(each))))
                .toList();
        Optional<CellValue> theirs = PoiCalculation.of(workbook, book.address(cell), decisions);
        var place = new CellPlace(book.address(cell));
        String conflict = "The stored value is " + shown(cell.value().orElseThrow())
                + ", but the formula as Centerpath reads it gives " + shown(first.cells.resolve(cell)) + ".";
        if (ours.isFailure()
                || theirs.filter(value -> StoredValueCheck.agree(ours, value)).isEmpty()) {
            throw log.unsupported(
                    place, conflict, RECALCULATE + " If that does not help, write the formula in another way.");
        }
        log.warn(
                "stale workbooks",
                place,
                conflict + " The workbook seems out of date, so its formulas are calculated anew.",
                RECALCULATE);
        return model;
    }

    private static String shown(CellValue value) {
        if (value instanceof Fault fault) {
            return fault.code().getString();
        }
        return value.isNumber()
                ? NumberToTextConverter.toText(StoredValueCheck.savedValue(value))
                : UserText.quote(Scalars.text(value));
    }
}
