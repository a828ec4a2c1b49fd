package org.centerpath.analysis;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.report.Csv;
import org.centerpath.report.Field;
import org.centerpath.report.Json;
import org.centerpath.report.Slacks;
import org.centerpath.report.SolutionFormat;
import org.centerpath.report.Style;
import org.centerpath.report.Summary;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;
import org.centerpath.report.Xlsx;

/** The JSON and the spreadsheets that scripts rely on. */
public final class AnalysisFormats {
    private AnalysisFormats() {}

    /** The line of {@code explain --json}: that of {@code solve --json}, and a key for each part, null if it is absent. */
    public static String json(String file, Explanation explanation) {
        return json(file, explanation, List.of());
    }

    /** The same line, with the conflict's {@linkplain Conflict#origins origins} unless the list is empty. */
    public static String json(String file, Explanation explanation, List<String> origins) {
        return Json.result(file, explanation.result(), json -> {
            optional(
                    json.name("conflict"),
                    explanation.conflict().map(conflict -> out -> conflict(out, conflict, origins)));
            optional(
                    json.name("relaxation"),
                    explanation.relaxation().map(relaxation -> out -> relaxation(out, relaxation)));
            optional(json.name("ray"), explanation.ray().map(ray -> out -> ray(out, ray)));
            health(
                    json.name("health"),
                    explanation.health(),
                    explanation.result().problem());
        });
    }

    /** Writes the file of {@code solve --basis --solution}: the usual one, with a status and a range in each row. */
    public static void writeSolution(SolutionFormat format, Result result, Sensitivity sensitivity, OutputStream out)
            throws IOException {
        writeSolution(format, result, result.solver(), sensitivity, out);
    }

    /** Does the same, and names the run in a workbook's summary by this label. */
    public static void writeSolution(
            SolutionFormat format, Result result, String label, Sensitivity sensitivity, OutputStream out)
            throws IOException {
        if (format == SolutionFormat.JSON) {
            writeJson(result, sensitivity, out);
            return;
        }
        var slacks = new Slacks(result.problem(), result.optimum());
        Table variables = Tables.extend(slacks.variables(), basisFields(sensitivity.variables()));
        Table constraints = Tables.extend(slacks.constraints(), basisFields(sensitivity.constraints()));
        if (format == SolutionFormat.CSV) {
            Csv.write(Tables.stack("Solution", "variable", variables, "constraint", constraints), out);
        } else {
            Xlsx.write(
                    List.of(
                            variables,
                            constraints,
                            Tables.of("Summary", Summary.of(result, label)),
                            sensitivity.variableTable(),
                            sensitivity.constraintTable()),
                    out);
        }
    }

    private static List<Field<Integer>> basisFields(List<Sensitivity.Line> lines) {
        var none = new Range(Double.NaN, Double.NaN);
        return List.of(
                Field.text("basis", "basis", "", k -> lines.get(k).status().id()),
                Field.number(
                        "rangeLow",
                        "range from",
                        Style.VALUE,
                        "",
                        k -> lines.get(k).range().orElse(none).low()),
                Field.number(
                        "rangeHigh",
                        "range to",
                        Style.VALUE,
                        "",
                        k -> lines.get(k).range().orElse(none).high()));
    }

    private static void writeJson(Result result, Sensitivity sensitivity, OutputStream out) throws IOException {
        var text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        try (var json = new JsonWriter(text)) {
            json.setIndent("  ");
            json.beginObject().name("status").value(result.status().id());
            Json.number(json.name("objective"), result.optimum().objective());
            lines(json.name("variables"), sensitivity.variables(), "value", "reducedCost");
            lines(json.name("constraints"), sensitivity.constraints(), "activity", "dual");
            json.endObject();
            text.write('\n');
        }
    }

    private static void lines(JsonWriter json, List<Sensitivity.Line> lines, String value, String marginal)
            throws IOException {
        json.beginArray();
        for (Sensitivity.Line line : lines) {
            json.beginObject().name("name").value(line.name());
            Json.number(json.name(value), line.value());
            Json.number(json.name(marginal), line.marginal());
            json.name("basis").value(line.status().id());
            optional(json.name("range"), line.range().map(range -> out -> {
                Json.number(out.beginArray(), range.low());
                Json.number(out, range.high());
                out.endArray();
            }));
            json.name("degenerate").value(line.degenerate()).endObject();
        }
        json.endArray();
    }

    private static void optional(JsonWriter json, Optional<Json.Content> content) throws IOException {
        content.orElse(out -> out.nullValue()).write(json);
    }

    private static void conflict(JsonWriter json, Conflict conflict, List<String> origins) throws IOException {
        Json.strings(json.beginObject().name("constraints"), conflict.constraintNames());
        json.name("bounds").beginArray();
        for (Parameter bound : conflict.bounds()) {
            json.beginObject().name("variable").value(bound.name());
            json.name("side").value(bound.kind().id()).endObject();
        }
        json.endArray().name("irreducible").value(conflict.isIrreducible());
        if (!origins.isEmpty()) {
            Json.strings(json.name("origins"), origins);
        }
        json.endObject();
    }

    private static void relaxation(JsonWriter json, Relaxation relaxation) throws IOException {
        Json.number(json.beginObject().name("total"), relaxation.total());
        json.name("changes").beginArray();
        for (Change change : relaxation.changes()) {
            Parameter parameter = change.parameter();
            json.beginObject().name("kind").value(parameter.kind().id());
            json.name("name").value(parameter.name());
            Json.number(json.name("from"), parameter.valueIn(relaxation.problem()));
            Json.number(json.name("to"), change.value());
            json.endObject();
        }
        json.endArray().endObject();
    }

    private static void ray(JsonWriter json, Ray ray) throws IOException {
        json.beginArray();
        for (Ray.Move move : ray.moves()) {
            json.beginObject().name("variable").value(move.missing().name());
            Json.number(json.name("rate"), move.rate());
            json.name("lacks").value(move.missing().kind().id()).endObject();
        }
        json.endArray();
    }

    private static void health(JsonWriter json, Health health, Problem problem) throws IOException {
        json.beginObject().name("ranges").beginArray();
        for (int row = 0; row < health.spans().size(); row++) {
            Json.row(json, health.spanTable(), row);
        }
        json.endArray().name("remarks").beginArray();
        for (Health.Remark remark : health.remarks()) {
            json.beginObject().name("kind").value(remark.kind().id());
            Json.strings(json.name("constraints"), names(remark.constraints(), problem.constraintNames()));
            Json.strings(json.name("variables"), names(remark.variables(), problem.variableNames()));
            json.name("text").value(remark.text());
            json.name("advice").value(remark.kind().advice()).endObject();
        }
        json.endArray().endObject();
    }

    private static List<String> names(List<Integer> indices, List<String> names) {
        return indices.stream().map(k -> names.get(k)).toList();
    }
}
