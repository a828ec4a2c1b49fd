package org.centerpath.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as an Excel workbook. Names are cells of text, never formulas. */
public final class Xlsx {
    private static final int ROWS_IN_MEMORY = 256;
    private static final int ROWS_PER_SHEET = Worksheet.MAX_ROWS - 1;
    private static final int WIDTH = 20;

    private Xlsx() {}

    /** Gives each table a sheet under its columns' ids, or several sheets if it is too long for one. */
    public static void write(List<Table> tables, OutputStream out) throws IOException {
        try (var workbook = new Workbook(out, "Centerpath", null)) {
            for (Table table : tables) {
                int rows = table.rows();
                for (int first = 0; first == 0 || first < rows; first += ROWS_PER_SHEET) {
                    try (Worksheet sheet = workbook.newWorksheet(table.title())) {
                        fill(sheet, table, first, Math.min(rows - first, ROWS_PER_SHEET));
                    }
                }
            }
        }
    }

    private static void fill(Worksheet sheet, Table table, int first, int rows) throws IOException {
        sheet.freezePane(0, 1);
        for (int c = 0; c < table.columns().size(); c++) {
            sheet.width(c, WIDTH);
            sheet.value(0, c, table.columns().get(c).id());
            sheet.style(0, c).bold().set();
        }
        for (int row = 1; row <= rows; row++) {
            for (int c = 0; c < table.columns().size(); c++) {
                put(sheet, row, c, table.cell(first + row - 1, c));
            }
            if (row % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        }
    }

    private static void put(Worksheet sheet, int row, int column, Cell cell) {
        if (cell instanceof Cell.Numeric number && Double.isFinite(number.value())) {
            sheet.value(row, column, number.value());
        } else if (!Style.VALUE.format(cell).isEmpty()) {
            sheet.value(row, column, Style.VALUE.format(cell));
        }
    }
}
