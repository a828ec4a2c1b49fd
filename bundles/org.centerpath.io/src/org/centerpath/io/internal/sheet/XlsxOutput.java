package org.centerpath.io.internal.sheet;

import java.io.IOException;
import java.io.OutputStream;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.Export;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a table as an Excel workbook. Names are cells of text, never formulas. */
public final class XlsxOutput implements SheetWriter.Cells {
    private static final int ROWS_IN_MEMORY = 256;

    private final Worksheet sheet;
    private int row;

    private XlsxOutput(Worksheet sheet) {
        this.sheet = sheet;
    }

    public static void write(Export export, OutputStream out) throws ModelException, IOException {
        SheetWriter.prepare(export, Worksheet.MAX_ROWS, Worksheet.MAX_COLS);
        try (var workbook = new Workbook(out, "Centerpath", null);
                Worksheet sheet = workbook.newWorksheet("Model")) {
            sheet.freezePane(1, 1);
            SheetWriter.write(export.problem(), new XlsxOutput(sheet));
        }
    }

    @Override
    public void name(int column, String name) {
        sheet.value(row, column, name);
    }

    @Override
    public void keyword(int column, String word) {
        sheet.value(row, column, word);
    }

    @Override
    public void number(int column, double value) {
        sheet.value(row, column, value);
    }

    @Override
    public void endRow() throws IOException {
        if (++row % ROWS_IN_MEMORY == 0) {
            sheet.flush();
        }
    }
}
