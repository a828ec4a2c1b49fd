package org.centerpath.cli;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centerpath.core.Problem;
import org.centerpath.core.StopException;
import org.centerpath.core.Vectors;
import org.centerpath.io.FileText;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.internal.xlsx.XlsxArchive;
import org.centerpath.tabular.CellNumbers;
import org.centerpath.tabular.DelimitedRow;
import org.centerpath.tabular.Labels;
import org.centerpath.tabular.TableException;
import org.centerpath.tabular.XlsxStrings;

/** Reads the file of {@code --start}: the JSON of {@code --solution}, or {@link StartEntries} in text or a workbook. */
final class StartFile {
    /** Where the messages of the JSON reader say that a fault is. */
    private static final Pattern JSON_PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");

    private final NamedFile file;
    private final Map<String, Integer> indices = new HashMap<>();
    private final double[] values;

    private StartFile(NamedFile file, Problem problem) {
        this.file = file;
        for (int j = 0; j < problem.variables(); j++) {
            indices.put(problem.variableNames().get(j), j);
        }
        values = Vectors.filled(problem.variables(), Double.NaN);
    }

    /**
     * A value for each of the problem's variables.
     *
     * @throws StopException with status {@code invalid}, and the place and cause
     */
    static double[] read(NamedFile file, Problem problem) {
        var start = new StartFile(file, problem);
        try {
            start.readValues();
        } catch (ModelException e) {
            throw UsageError.of(String.valueOf(e.getMessage()));
        } catch (TableException e) {
            throw start.fault(":" + e.line(), String.valueOf(e.getMessage()));
        }
        for (int j = 0; j < problem.variables(); j++) {
            if (Double.isNaN(start.values[j])) {
                throw start.fault(
                        "", "Variable " + problem.variableNames().get(j) + " has no value. A start needs them all.");
            }
        }
        return start.values;
    }

    private void readValues() throws ModelException {
        var finder = new StartEntries(indices::containsKey);
        if (file.name().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            setAll(finder.ofTable(readWorkbook(), XlsxStrings::unescape));
            return;
        }
        String text = FileText.read(file.source()).text();
        if (text.stripLeading().startsWith("{")) {
            readJson(text);
        } else {
            setAll(finder.ofText(text));
        }
    }

    /** The first sheet from its header on. Beside the header and a total, one surplus row is enough to show a fault. */
    private List<DelimitedRow> readWorkbook() throws ModelException {
        List<DelimitedRow> rows = XlsxArchive.firstTable(file, StartEntries::isHeader, values.length + 3L);
        if (rows.isEmpty()) {
            throw fault("", "The first sheet has no header with the columns name and value.");
        }
        return rows;
    }

    private void setAll(List<StartEntries.Entry> entries) {
        // Programs write 1.500 between semicolons too, so a semicolon decides only where a value has a comma.
        boolean commas = entries.stream()
                .anyMatch(entry -> entry.separator() == ';' && entry.value().contains(","));
        CellNumbers numbers =
                CellNumbers.of(commas ? ';' : ',', entries.stream().map(entry -> entry.value()));
        for (StartEntries.Entry entry : entries) {
            if (indices.containsKey(entry.name()) || !Labels.isTotal(entry.name())) {
                set(":" + entry.line(), entry.name(), entry.value(), numbers);
            }
        }
    }

    private void readJson(String text) {
        try (var json = new JsonReader(new StringReader(text))) {
            for (json.beginObject(); json.hasNext(); ) {
                if ("variables".equals(json.nextName())) {
                    for (json.beginArray(); json.hasNext(); ) {
                        readVariable(json);
                    }
                    json.endArray();
                } else {
                    json.skipValue();
                }
            }
        } catch (IOException | IllegalStateException e) {
            Matcher at = JSON_PLACE.matcher(String.valueOf(e.getMessage()));
            throw fault(
                    at.find() ? ":" + at.group(1) + ":" + at.group(2) : "",
                    "This is not the JSON that --solution writes, in which each of the \"variables\" has a \"name\" and a number as its \"value\".");
        }
    }

    private void readVariable(JsonReader json) throws IOException {
        String name = "";
        String value = "";
        for (json.beginObject(); json.hasNext(); ) {
            switch (json.nextName()) {
                case "name" -> name = json.nextString();
                case "value" -> value = json.nextString();
                default -> json.skipValue();
            }
        }
        json.endObject();
        set("", name, value, CellNumbers.ALONE);
    }

    private void set(String place, String name, String value, CellNumbers numbers) {
        if (!indices.containsKey(name)) {
            throw fault(place, "The model has no variable '" + name + "'.");
        }
        int j = indices.get(name);
        if (!Double.isNaN(values[j])) {
            throw fault(place, "Variable " + name + " has a value already.");
        }
        try {
            values[j] = !value.isEmpty() && CellNumbers.isVacant(value) ? 0 : numbers.read(value);
        } catch (TableException e) {
            throw fault(place, "The value of " + name + ": " + e.getMessage());
        }
        if (Double.isInfinite(values[j])) {
            throw fault(place, "The value of " + name + " is not finite.");
        }
    }

    private StopException fault(String place, String cause) {
        return UsageError.of(file + place + ": " + cause);
    }
}
