package org.centerpath.analysis.bench;

import java.io.File;

/**
 * One model of a benchmark.
 *
 * @param file the user's name for its file
 * @param sheet the sheet of a workbook, or empty
 * @param data the data file of a MathProg model, or empty
 */
public record BenchModel(String file, String sheet, String data, Reference reference) {
    /** The file, with the sheet or the data file in brackets. */
    public String name() {
        String part = sheet.isEmpty() ? new File(data).getName() : sheet;
        return part.isEmpty() ? file : file + " [" + part + "]";
    }
}
