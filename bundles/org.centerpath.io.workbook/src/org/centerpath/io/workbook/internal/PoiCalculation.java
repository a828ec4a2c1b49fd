package org.centerpath.io.workbook.internal;

import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellUtil;
import org.centerpath.io.workbook.internal.WorkbookOrigin.SavedCell;
import org.centerpath.io.workbook.internal.value.CellValue;
import org.centerpath.io.workbook.internal.value.CellValue.Fault;
import org.centerpath.io.workbook.internal.value.CellValue.Logical;
import org.centerpath.io.workbook.internal.value.CellValue.Text;

/** POI's own calculation of a cell, which tells a workbook that is out of date from one that we misread. */
final class PoiCalculation {
    private PoiCalculation() {}

    /**
     * The value of a cell at the saved decisions, if POI can calculate it. This changes the workbook.
     *
     * @param decisions the cells that Solver fills with numbers, whatever they hold now
     */
    static Optional<CellValue> of(Workbook workbook, SheetCell cell, List<SavedCell> decisions) {
        try {
            for (SavedCell decision : decisions) {
                Cell variable = at(workbook, decision.cell());
                if (variable.getCellType() != CellType.NUMERIC) {
                    variable.setBlank();
                    variable.setCellValue(decision.value());
                }
            }
            var result = workbook.getCreationHelper().createFormulaEvaluator().evaluate(at(workbook, cell));
            return Optional.of(
                    switch (result.getCellType()) {
                        case NUMERIC -> CellValue.of(result.getNumberValue());
                        case BOOLEAN -> new Logical(result.getBooleanValue());
                        case ERROR -> Fault.of(result.getErrorValue());
                        default -> new Text(result.getStringValue());
                    });
        } catch (RuntimeException | StackOverflowError e) {
            // POI lacks many functions, and follows a chain of cells by recursion.
            return Optional.empty();
        }
    }

    private static Cell at(Workbook workbook, SheetCell cell) {
        return CellUtil.getCell(CellUtil.getRow(cell.row(), workbook.getSheet(cell.sheet())), cell.column());
    }
}
