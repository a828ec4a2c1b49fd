package org.centerpath.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;

/** Writes a table in the format that a file's name asks for. */
public final class TableFiles {
    private TableFiles() {}

    /** Writes a workbook if the name ends in {@code .xlsx}, and CSV otherwise. */
    public static void write(Table table, String fileName, OutputStream out) throws IOException {
        if (fileName.toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            Xlsx.write(List.of(table), out);
        } else {
            Csv.write(table, out);
        }
    }
}
