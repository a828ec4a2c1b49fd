package org.centerpath.io.workbook.copy;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.centerpath.analysis.Sensitivity;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Result;
import org.centerpath.core.StopException;
import org.centerpath.core.text.Plurals;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.internal.DiagnosedException;
import org.centerpath.io.workbook.internal.PoiWorkbooks;
import org.centerpath.io.workbook.internal.SheetCell;
import org.centerpath.io.workbook.internal.WorkbookOrigin;
import org.centerpath.tabular.Decimals;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;

/** A workbook in memory that is given an optimum and its reports. Everything else in it stays as it was read. */
final class SolvedWorkbook {
    private static final String ANSWER = "Answer Report";
    private static final String SENSITIVITY = "Sensitivity Report";
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm");
    private static final int CELLS_NAMED = 5;

    private final Workbook workbook;
    private final WorkbookOrigin origin;
    private final Result result;
    private final String label;
    private final List<String> notes;
    private final List<String> warnings = new ArrayList<>();

    private SolvedWorkbook(Workbook workbook, Model model, Result result, String label) {
        this.workbook = workbook;
        this.result = result;
        this.label = label;
        origin = WorkbookCopy.originOf(model).orElseThrow();
        // A reader's warning names its cell, and needs no line and column in a sheet.
        List<String> located =
                model.warnings().stream().map(Diagnostic::toString).toList();
        notes = Stream.concat(
                        model.warnings().stream().map(Diagnostic::message),
                        result.warnings().stream().filter(warning -> !located.contains(warning)))
                .distinct()
                .toList();
    }

    /** Writes the copy for a file with this extension, and returns warnings about it. */
    static List<String> write(
            Model model,
            Result result,
            String label,
            Optional<Sensitivity> sensitivity,
            String extension,
            OutputStream out,
            Checkpoint checkpoint)
            throws IOException {
        try (Workbook workbook =
                PoiWorkbooks.open(WorkbookCopy.originOf(model).orElseThrow().source(), checkpoint)) {
            var solved = new SolvedWorkbook(workbook, model, result, label);
            solved.declareKind(extension);
            Recalculation values = solved.recalculate(checkpoint);
            solved.store(values);
            solved.askForRecalculation();
            solved.addReports(solved.tables(values), sensitivity);
            checkpoint.check();
            workbook.write(out);
            return solved.warnings;
        } catch (StopException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new DiagnosedException(
                    "The workbook could not be copied: " + e.getMessage(),
                    "Save it again in a spreadsheet program, or write the solution as a table.");
        }
    }

    /** Excel refuses a file whose extension is not that of its declared kind. */
    private void declareKind(String extension) throws DiagnosedException {
        if (workbook instanceof XSSFWorkbook modern) {
            XSSFWorkbookType kind = extension.equals("xlsm") ? XSSFWorkbookType.XLSM : XSSFWorkbookType.XLSX;
            if (modern.isMacroEnabled() && kind == XSSFWorkbookType.XLSX) {
                throw new DiagnosedException("The workbook may hold macros.", "Give the copy the extension .xlsm.");
            }
            if (!modern.getPackagePart().getContentType().equals(kind.getContentType())) {
                modern.setWorkbookType(kind);
            }
        }
    }

    /** If the stored values lead to other figures than the optimum's, they may have been out of date. */
    private Recalculation recalculate(Checkpoint checkpoint) {
        var decisions = new LinkedHashMap<Cell, Double>();
        for (int j = 0; j < origin.variables().size(); j++) {
            decisions.put(
                    StoredValues.cell(workbook, origin.variables().get(j).cell()),
                    result.optimum().value(j));
        }
        var trusting = new Recalculation(workbook, decisions, true, checkpoint);
        if (tables(trusting).cellsConfirmOptimum()) {
            return trusting;
        }
        var afresh = new Recalculation(workbook, decisions, false, checkpoint);
        return tables(afresh).cellsConfirmOptimum() ? afresh : trusting;
    }

    private SolverTables tables(Recalculation values) {
        return new SolverTables(origin, result.problem(), result.optimum(), values::number);
    }

    private void store(Recalculation values) {
        List<Cell> unknown = values.store();
        if (SolverTables.optimisesCell(result.problem())) {
            origin.objective().ifPresent(saved -> checkObjective(saved.cell(), values.number(saved.cell()), unknown));
        }
        if (!unknown.isEmpty()) {
            warnings.add("These cells could not be recalculated, and have no value until a spreadsheet program opens"
                    + " the copy: " + addresses(unknown) + ".");
        }
    }

    /** The recalculation is independent of the reading, so it checks that the right model was solved. */
    private void checkObjective(SheetCell address, double value, List<Cell> unknown) {
        double optimum = result.optimum().objective();
        Cell cell = StoredValues.cell(workbook, address);
        if (unknown.remove(cell)) {
            StoredValues.set(cell, new NumberEval(optimum));
        } else if (!Recalculation.agree(optimum, value)) {
            warnings.add("The objective in " + address + " was recalculated as " + Decimals.format(value)
                    + ", but the optimum is " + Decimals.format(optimum) + ". Check it in a spreadsheet program.");
        }
    }

    /** POI's own way would also switch a workbook from manual to automatic calculation. */
    private void askForRecalculation() {
        if (workbook instanceof XSSFWorkbook modern) {
            CTWorkbook xml = modern.getCTWorkbook();
            (xml.isSetCalcPr() ? xml.getCalcPr() : xml.addNewCalcPr()).setFullCalcOnLoad(true);
        } else {
            workbook.setForceFormulaRecalculation(true);
        }
    }

    /** As in Excel, the reports get the first number that is free, so that no sheet is ever replaced. */
    private void addReports(SolverTables tables, Optional<Sensitivity> sensitivity) {
        int number = 1;
        while (workbook.getSheet(ANSWER + " " + number) != null
                || workbook.getSheet(SENSITIVITY + " " + number) != null) {
            number++;
        }
        if (sensitivity.isEmpty()) {
            warnings.add("There is no Sensitivity Report, since the optimum could not be made exact.");
        }
        ReportSheet answer = startReport(ANSWER, number);
        warnings.forEach(answer::warning);
        tables.answer().forEach(answer::table);
        if (sensitivity.isPresent()) {
            ReportSheet ranges = startReport(SENSITIVITY, number);
            sensitivity.get().notes().forEach(ranges::paragraph);
            tables.sensitivity(sensitivity.get()).forEach(ranges::table);
        }
    }

    /** Every report carries the warnings of the reader and the solver, which tell of relaxed integer conditions too. */
    private ReportSheet startReport(String kind, int number) {
        var sheet = new ReportSheet(workbook, kind + " " + number);
        sheet.title("Centerpath " + kind);
        sheet.title("Worksheet: " + origin.sheet());
        sheet.title("Report Created: " + TIME.format(LocalDateTime.now()));
        sheet.title("Result: " + result.status().id() + ", by the solver " + label);
        notes.forEach(sheet::warning);
        return sheet;
    }

    private static String addresses(List<Cell> cells) {
        List<String> addresses = cells.stream()
                .map(cell -> new SheetCell(cell.getSheet().getSheetName(), cell.getRowIndex(), cell.getColumnIndex()))
                .map(SheetCell::toString)
                .toList();
        return Plurals.list(addresses, CELLS_NAMED);
    }
}
