package org.centerpath.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.centerpath.tabular.XlsxWriter;

/** Writes tables as an Excel workbook. Names are cells of text, never formulas. */
public final class Xlsx {
    private static final int ROWS_PER_SHEET = XlsxWriter.MOST_ROWS - 1;
    private static final int COLUMN_WIDTH = 20;

    private Xlsx() {}

    /** Gives each table a sheet under its columns' ids, or several sheets if it is too long for one. */
    public static void write(List<Table> tables, OutputStream out) throws IOException {
        try (var workbook = new XlsxWriter(out)) {
            for (Table table : tables) {
                int rows = table.rows();
                for (int first = 0; first == 0 || first < rows; first += ROWS_PER_SHEET) {
                    try (XlsxWriter.Sheet sheet = workbook.sheet(table.title(), 0)) {
                        fill(sheet, table, first, Math.min(rows - first, ROWS_PER_SHEET));
                    }
                }
            }
        }
    }

    private static void fill(XlsxWriter.Sheet sheet, Table table, int first, int rows) throws IOException {
        for (int c = 0; c < table.columns().size(); c++) {
            sheet.heading(c, table.columns().get(c).id(), COLUMN_WIDTH);
        }
        for (int row = first; row < first + rows; row++) {
            sheet.endRow();
            for (int c = 0; c < table.columns().size(); c++) {
                Cell cell = table.cell(row, c);
                if (cell instanceof Cell.Numeric number && Double.isFinite(number.value())) {
                    sheet.number(c, number.value());
                } else if (!Style.VALUE.format(cell).isEmpty()) {
                    sheet.text(c, Style.VALUE.format(cell));
                }
            }
        }
    }
}
