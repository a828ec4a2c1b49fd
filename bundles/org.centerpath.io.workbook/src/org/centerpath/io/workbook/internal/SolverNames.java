package org.centerpath.io.workbook.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.FormulaError;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.Place;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.workbook.internal.cells.StoredCell;
import org.centerpath.io.workbook.internal.evaluation.CellEvaluator;
import org.centerpath.io.workbook.internal.value.CellArea;
import org.centerpath.io.workbook.internal.value.CellValue;
import org.centerpath.io.workbook.internal.value.CellValue.Fault;
import org.centerpath.io.workbook.internal.value.CellValue.Numeric;
import org.centerpath.io.workbook.internal.value.CellValue.Reference;
import org.centerpath.io.workbook.internal.value.WorkMeter;
import org.centerpath.tabular.UserText;

/** The defined names in which Solver's dialog saves the model of one sheet. */
record SolverNames(CellEvaluator cells, int sheet, ReadLog log) {
    static final String DECISIONS = "solver_adj";

    private static final String SETTING = "A setting";

    boolean has(String name) {
        return cells.book().ownName(name, sheet).isPresent();
    }

    /**
     * What a name gives, which may be a reference. The failure of a cell is left to the caller.
     *
     * @param role what the name is to the user, to begin a sentence
     */
    CellValue value(String name, String role) throws ModelException {
        CellValue value =
                cells.resolve(cells.book().ownName(name, sheet).orElseThrow(() -> invalid(role, name, "is missing")));
        if (value instanceof Fault fault && fault.cell() == null) {
            throw invalid(
                    role,
                    name,
                    fault.code() == FormulaError.REF
                            ? "refers to deleted cells (#REF!)"
                            : "gives " + fault.code().getString());
        }
        return value;
    }

    List<CellArea> areas(String name, String role) throws ModelException {
        if (!(value(name, role) instanceof Reference reference)) {
            throw invalid(role, name, "is not a range of this workbook");
        }
        return reference.areas();
    }

    /** A whole number among the dialog's settings, which must be there. */
    int setting(String name) throws ModelException {
        if (value(name, SETTING) instanceof Numeric number
                && number.value() >= 0
                && number.value() == (int) number.value()) {
            return (int) number.value();
        }
        throw invalid(SETTING, name, "is not a whole number");
    }

    int setting(String name, int otherwise) throws ModelException {
        return has(name) ? setting(name) : otherwise;
    }

    ModelException invalid(String role, String name, String fault) {
        String sheetName = UserText.quote(cells.book().sheetNames().get(sheet));
        return log.invalid(
                Place.WHOLE_FILE,
                role + " (" + name + " on sheet " + sheetName + ") " + fault + ".",
                "Correct the model in Solver's dialog, and save the workbook.");
    }

    /** The cells of some areas, each row by row. */
    List<StoredCell> cellsOf(List<CellArea> areas) {
        WorkMeter.require(areas.stream().mapToLong(CellArea::size).sum(), WorkMeter.CELLS, "cells in one range");
        var found = new ArrayList<StoredCell>();
        for (CellArea area : areas) {
            cells.meter().spend(area.size());
            found.addAll(cells.book().cellsOf(area));
        }
        return found;
    }
}
