package org.centerpath.cli;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Vectors;
import org.centerpath.io.FileText;
import org.centerpath.io.ModelException;

/** Reads the file of {@code --start}: the JSON of {@code --solution}, or lines of a name and a value. */
final class StartFile {
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\t]");
    private static final Pattern LAST_BLANK = Pattern.compile(" (?=[^ ]*$)");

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
                start.readLines(text.lines().toList());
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

    private void readLines(List<String> lines) {
        boolean first = true;
        for (int k = 0; k < lines.size(); k++) {
            String line = lines.get(k).strip();
            if (line.startsWith("#") || line.chars().allMatch(c -> ",;\t ".indexOf(c) >= 0)) {
                continue;
            }
            int split = split(line);
            String name = unquoted(line.substring(0, split));
            String value = unquoted(line.substring(Math.min(split + 1, line.length())));
            boolean isHeader =
                    first && !indices.containsKey(name) && value.chars().noneMatch(Character::isDigit);
            if (!isHeader) {
                set(":" + (k + 1), name, value);
            }
            first = false;
        }
    }

    /** Names may hold separators, so the split is the first one that ends a variable's name. */
    private int split(String line) {
        for (Matcher separator = SEPARATOR.matcher(line); separator.find(); ) {
            if (indices.containsKey(unquoted(line.substring(0, separator.start())))) {
                return separator.start();
            }
        }
        Matcher blank = LAST_BLANK.matcher(line);
        Matcher separator = SEPARATOR.matcher(line);
        return blank.find() ? blank.start() : separator.find() ? separator.start() : line.length();
    }

    private static String unquoted(String field) {
        String text = field.strip();
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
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
            throw fault(
                    "",
                    "This is not the JSON that --solution writes. "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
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
            values[j] = new BigDecimal(value).doubleValue();
        } catch (NumberFormatException e) {
            throw fault(
                    place, "The value of " + name + ", '" + value + "', is not a number. Write it like 2.75 or 1e-3.");
        }
    }

    private StopException fault(String place, String cause) {
        return new StopException(Status.INVALID, file + place + ": " + cause);
    }
}
