package org.centerpath.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.centerpath.core.Result;

/** The formats in which a solution is written. */
public enum SolutionFormat {
    JSON,
    /** One table: the variables, then the constraints. */
    CSV,
    /** A sheet each for the variables, the constraints and the summary. */
    XLSX;

    /** The format that a file's extension names. */
    public static Optional<SolutionFormat> of(String fileName) {
        return Arrays.stream(values())
                .filter(format -> fileName.toUpperCase(Locale.ROOT).endsWith("." + format.name()))
                .findFirst();
    }

    /** Writes a result's solution. With no point to show, the tables have no rows. */
    public void write(Result result, OutputStream out) throws IOException {
        write(result, result.solver(), out);
    }

    /** Does the same, and names the run in a workbook's summary by the text of its {@link RunLabel}. */
    public void write(Result result, String label, OutputStream out) throws IOException {
        if (this == JSON) {
            Json.writeSolution(result, new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
            return;
        }
        Slacks slacks = Slacks.of(result);
        if (this == CSV) {
            Csv.write(
                    Tables.stack("Solution", "variable", slacks.variables(), "constraint", slacks.constraints()), out);
        } else {
            Xlsx.write(
                    List.of(slacks.variables(), slacks.constraints(), Tables.of("Summary", Summary.of(result, label))),
                    out);
        }
    }
}
