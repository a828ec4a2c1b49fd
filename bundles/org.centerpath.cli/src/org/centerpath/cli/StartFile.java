package org.centerpath.cli;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Vectors;
import org.centerpath.io.FileText;
import org.centerpath.io.ModelException;

/** Reads the file of {@code --start}: the JSON of {@code --solution}, or {@link StartLines}. */
final class StartFile {
    /** Where the messages of the JSON reader say that a fault is. */
    private static final Pattern JSON_PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");

    private final Path file;
    private final Map<String, Integer> indices = new HashMap<>();
    private final double[] values;

    private StartFile(Path file, Problem problem) {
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
    static double[] read(Path file, Problem problem) {
        var start = new StartFile(file, problem);
        try {
            String text = FileText.read(file).text();
            if (text.stripLeading().startsWith("{")) {
                start.readJson(text);
            } else {
                new StartLines(name -> start.indices.containsKey(name))
                        .read(text.lines().toList())
                        .forEach(entry -> start.set(":" + entry.line(), entry.name(), entry.value()));
            }
        } catch (ModelException e) {
            throw new StopException(Status.INVALID, String.valueOf(e.getMessage()));
        }
        for (int j = 0; j < problem.variables(); j++) {
            if (Double.isNaN(start.values[j])) {
                throw start.fault(
                        "", "Variable " + problem.variableNames().get(j) + " has no value. A start needs them all.");
            }
        }
        return start.values;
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
        set("", name, value);
    }

    private void set(String place, String name, String value) {
        if (!indices.containsKey(name)) {
            throw fault(place, "The model has no variable '" + name + "'.");
        }
        int j = indices.get(name);
        if (!Double.isNaN(values[j])) {
            throw fault(place, "Variable " + name + " has a value already.");
        }
        try {
            values[j] = new BigDecimal(value.replace('−', '-')).doubleValue();
        } catch (NumberFormatException e) {
            throw fault(
                    place, "The value of " + name + ", '" + value + "', is not a number. Write it like 2.75 or 1e-3.");
        }
    }

    private StopException fault(String place, String cause) {
        return new StopException(Status.INVALID, file + place + ": " + cause);
    }
}
