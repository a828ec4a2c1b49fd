package org.centerpath.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.centerpath.core.Status;
import org.centerpath.report.Csv;
import org.centerpath.report.Json;
import org.centerpath.report.SolutionFormat;
import org.centerpath.report.Summary;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;
import org.centerpath.report.Xlsx;

/**
 * The answer of a command that looks for a point other than an optimum, and so has no duals.
 *
 * @param facts what people are told between the status and the warnings
 * @param keys the same for scripts
 * @param tables Variables, and perhaps Constraints; with no point they have no rows
 */
record PointAnswer(
        String file,
        Status status,
        String message,
        List<Summary.Line> facts,
        Json.Content keys,
        List<Table> tables,
        List<String> warnings) {
    List<Summary.Line> summary() {
        var lines = new ArrayList<>(List.of(new Summary.Line("Status", status.id() + ". " + message)));
        lines.addAll(facts);
        warnings.forEach(warning -> lines.add(new Summary.Line("Warning", warning)));
        return lines;
    }

    String json() {
        return Json.line(this::writeJson);
    }

    /** Writes the file of {@code --solution}, which {@code --start} can read. */
    void write(SolutionFormat format, OutputStream out) throws IOException {
        if (format == SolutionFormat.JSON) {
            out.write((json() + "\n").getBytes(StandardCharsets.UTF_8));
        } else if (format == SolutionFormat.XLSX) {
            Xlsx.write(
                    Stream.concat(tables.stream(), Stream.of(Tables.of("Summary", summary())))
                            .toList(),
                    out);
        } else if (tables.size() == 1) {
            Csv.write(tables.get(0), out);
        } else {
            Csv.write(Tables.stack("Solution", "variable", tables.get(0), "constraint", tables.get(1)), out);
        }
    }

    private void writeJson(JsonWriter json) throws IOException {
        json.beginObject().name("file").value(file);
        json.name("status").value(status.id()).name("message").value(message);
        keys.write(json);
        Json.strings(json.name("warnings"), warnings);
        for (Table table : tables) {
            json.name(table.title().toLowerCase(Locale.ROOT)).beginArray();
            for (int row = 0; row < table.rows(); row++) {
                Json.row(json, table, row);
            }
            json.endArray();
        }
        json.endObject();
    }
}
