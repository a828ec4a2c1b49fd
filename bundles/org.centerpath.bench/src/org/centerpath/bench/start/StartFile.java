package org.centerpath.bench.start;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.centerpath.bench.start.StartEntries.Entry;
import org.centerpath.core.DualStart;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Vectors;
import org.centerpath.io.FileText;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.internal.xlsx.XlsxArchive;
import org.centerpath.service.SolveRequest;
import org.centerpath.tabular.CellNumbers;
import org.centerpath.tabular.DelimitedRow;
import org.centerpath.tabular.FormulaGuard;
import org.centerpath.tabular.Labels;
import org.centerpath.tabular.TableException;
import org.centerpath.tabular.XlsxStrings;

/**
 * The file of {@code --start}: the JSON of {@code --solution}, or {@link StartEntries} in text or a workbook. It needs
 * every variable's value. Duals and reduced costs may be missing or belong to an earlier model, since the solver that
 * wants them tests them.
 */
public final class StartFile {
    /** Where the messages of the JSON reader say that a fault is. */
    private static final Pattern JSON_PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");

    private final NamedFile file;
    private final Map<String, Integer> variables;
    private final Map<String, Integer> constraints;
    private final Quantity values;
    private final Quantity reducedCosts;
    private final Quantity duals;

    /** One number for each variable or constraint, which is NaN until the file gives it. */
    private record Quantity(String noun, String owner, Map<String, Integer> indices, double[] numbers) {
        boolean isGiven() {
            return Arrays.stream(numbers).anyMatch(Double::isFinite);
        }
    }

    private StartFile(NamedFile file, Problem problem) {
        this.file = file;
        variables = indices(problem.variableNames());
        constraints = indices(problem.constraintNames());
        values = new Quantity("value", "Variable", variables, Vectors.filled(problem.variables(), Double.NaN));
        reducedCosts = new Quantity(
                "reduced cost", "Variable", variables, values.numbers().clone());
        duals = new Quantity("dual", "Constraint", constraints, Vectors.filled(problem.constraints(), Double.NaN));
    }

    /**
     * Reads a start for a problem.
     *
     * @throws StopException with status {@code invalid}, and the place and cause
     */
    public static StartFile read(NamedFile file, Problem problem) {
        var start = new StartFile(file, problem);
        try {
            start.readNumbers();
        } catch (ModelException e) {
            throw new StopException(Status.INVALID, String.valueOf(e.getMessage()));
        } catch (TableException e) {
            throw start.fault(":" + e.line(), String.valueOf(e.getMessage()));
        }
        for (int j = 0; j < problem.variables(); j++) {
            if (Double.isNaN(start.values.numbers()[j])) {
                throw start.fault(
                        "", "Variable " + problem.variableNames().get(j) + " has no value. A start needs them all.");
            }
        }
        return start;
    }

    public SolveRequest applyTo(SolveRequest request) {
        return duals.isGiven() || reducedCosts.isGiven()
                ? request.withStart(values.numbers(), new DualStart(duals.numbers(), reducedCosts.numbers()))
                : request.withStart(values.numbers());
    }

    private static Map<String, Integer> indices(List<String> names) {
        var indices = new HashMap<String, Integer>();
        for (int k = 0; k < names.size(); k++) {
            indices.put(names.get(k), k);
        }
        return indices;
    }

    private void readNumbers() throws ModelException {
        if (file.name().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            readWorkbook();
            return;
        }
        String text = FileText.read(file.source()).text();
        if (text.stripLeading().startsWith("{")) {
            readJson(text);
            return;
        }
        List<DelimitedRow> table = StartEntries.tableIn(text);
        if (table.isEmpty()) {
            setAll(values, new StartEntries(variables::containsKey).ofLines(text), List.of());
        } else {
            readTables(table, table, FormulaGuard::unguard);
        }
    }

    /** Beside the header and a total, one surplus row is enough to show a fault. */
    private void readWorkbook() throws ModelException {
        long mostRows = variables.size() + constraints.size() + 3L;
        List<DelimitedRow> first = XlsxArchive.firstTable(file, StartEntries::isHeader, mostRows);
        if (first.isEmpty()) {
            throw fault("", "The first sheet has no header with the columns name and value.");
        }
        List<DelimitedRow> ofDuals = StartEntries.isHeaderOfDuals(first.get(0))
                ? first
                : XlsxArchive.table(file, 1, StartEntries::isHeaderOfDuals, mostRows);
        readTables(first, ofDuals, XlsxStrings::unescape);
    }

    private void readTables(List<DelimitedRow> ofVariables, List<DelimitedRow> ofDuals, UnaryOperator<String> decode) {
        var finder = new StartEntries(variables::containsKey);
        List<Entry> givenValues = finder.ofTable(ofVariables, decode);
        List<Entry> givenCosts = finder.ofColumn(ofVariables, "reducedcost", "constraint", decode);
        List<Entry> givenDuals =
                new StartEntries(constraints::containsKey).ofColumn(ofDuals, "dual", "variable", decode);
        List<Entry> all = Stream.of(givenValues, givenCosts, givenDuals)
                .flatMap(List::stream)
                .toList();
        setAll(values, givenValues, List.of());
        setAll(reducedCosts, givenCosts, all);
        setAll(duals, givenDuals, all);
    }

    /** @param others further entries that may show the decimal mark */
    private void setAll(Quantity quantity, List<Entry> entries, List<Entry> others) {
        List<Entry> evidence = Stream.concat(entries.stream(), others.stream()).toList();
        // Programs write 1.500 between semicolons too, so a semicolon decides only where a value has a comma.
        boolean commas = evidence.stream()
                .anyMatch(entry -> entry.separator() == ';' && entry.value().contains(","));
        CellNumbers numbers =
                CellNumbers.of(commas ? ';' : ',', evidence.stream().map(entry -> entry.value()));
        for (Entry entry : entries) {
            if (quantity.indices().containsKey(entry.name()) || !Labels.isTotal(entry.name())) {
                set(quantity, ":" + entry.line(), entry.name(), entry.value(), numbers);
            }
        }
    }

    private void readJson(String text) {
        try (var json = new JsonReader(new StringReader(text))) {
            for (json.beginObject(); json.hasNext(); ) {
                String key = json.nextName();
                if ("variables".equals(key) || "constraints".equals(key) && json.peek() == JsonToken.BEGIN_ARRAY) {
                    for (json.beginArray(); json.hasNext(); ) {
                        readElement("variables".equals(key), members(json));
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

    /** The members of the next object that a start can use. A multiplier may be null. */
    private static Map<String, String> members(JsonReader json) throws IOException {
        var members = new HashMap<String, String>();
        for (json.beginObject(); json.hasNext(); ) {
            String key = json.nextName();
            if (List.of("name", "value").contains(key)
                    || List.of("reducedCost", "dual").contains(key) && json.peek() != JsonToken.NULL) {
                members.put(key, json.nextString());
            } else {
                json.skipValue();
            }
        }
        json.endObject();
        return members;
    }

    private void readElement(boolean isVariable, Map<String, String> members) {
        String name = members.getOrDefault("name", "");
        if (isVariable) {
            set(values, "", name, members.getOrDefault("value", ""), CellNumbers.ALONE);
        }
        Quantity multipliers = isVariable ? reducedCosts : duals;
        String multiplier = members.getOrDefault(isVariable ? "reducedCost" : "dual", "");
        if (!multiplier.isEmpty() && multipliers.indices().containsKey(name)) {
            set(multipliers, "", name, multiplier, CellNumbers.ALONE);
        }
    }

    private void set(Quantity quantity, String place, String name, String cell, CellNumbers numbers) {
        if (!quantity.indices().containsKey(name)) {
            throw fault(place, "The model has no " + quantity.owner().toLowerCase(Locale.ROOT) + " '" + name + "'.");
        }
        int k = quantity.indices().get(name);
        if (!Double.isNaN(quantity.numbers()[k])) {
            throw fault(place, quantity.owner() + " " + name + " has a " + quantity.noun() + " already.");
        }
        String subject = "The " + quantity.noun() + " of " + name;
        try {
            quantity.numbers()[k] = !cell.isEmpty() && CellNumbers.isVacant(cell) ? 0 : numbers.read(cell);
        } catch (TableException e) {
            throw fault(place, subject + ": " + e.getMessage());
        }
        if (Double.isInfinite(quantity.numbers()[k])) {
            throw fault(place, subject + " is not finite.");
        }
    }

    private StopException fault(String place, String cause) {
        return new StopException(Status.INVALID, file + place + ": " + cause);
    }
}
