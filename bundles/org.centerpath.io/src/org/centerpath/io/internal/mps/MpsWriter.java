package org.centerpath.io.internal.mps;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.text.Plurals;
import org.centerpath.io.internal.Export;
import org.centerpath.io.internal.Notes;
import org.centerpath.tabular.Decimals;

/** Writes MPS, one entry a line. Fields start where the fixed layout has them, unless a long name pushes them on. */
public final class MpsWriter {
    private static final int FIXED_NUMBER = 12;

    private final Problem problem;
    private final Writer out;
    private final Map<Integer, Range> ranges = new LinkedHashMap<>();
    private String pendingHeader = "";
    private int longNumbers;

    private MpsWriter(Problem problem, Writer out) {
        this.problem = problem;
        this.out = out;
        Bounds bounds = problem.rowBounds();
        for (int i = 0; i < bounds.size(); i++) {
            if (Export.isRanged(bounds, i)) {
                ranges.put(i, Range.of(bounds.lower(i), bounds.upper(i)));
            }
        }
    }

    public static void write(Export export, boolean fixed, OutputStream out) throws IOException {
        Bounds rows = export.problem().rowBounds();
        export.splitRanges(
                i -> rows.lower(i) > rows.upper(i) || rows.upper(i) - rows.lower(i) >= Bounds.INFINITE,
                "RANGES cannot hold limits that cross or lie 1e20 apart.");
        boolean keepsBlanks = fixed || MpsNames.needFixed(export.problem());
        int longNumbers = keepsBlanks ? new MpsWriter(export.problem(), Writer.nullWriter()).write().longNumbers : 0;
        MpsNames.mend(export, fixed, keepsBlanks && longNumbers == 0);
        new MpsWriter(export.problem(), Export.text(out)).write().warnOfRounding(export);
        if (fixed && longNumbers > 0) {
            export.warn(
                    Plurals.count(longNumbers, "number needs", "numbers need")
                            + " more than the 12 characters of a fixed field, and no digit is dropped.",
                    "If another program refuses the file, have it read free MPS.");
        }
    }

    private void warnOfRounding(Export export) {
        Bounds bounds = problem.rowBounds();
        List<Integer> rounded = ranges.keySet().stream()
                .filter(i -> !ranges.get(i).gives(bounds.lower(i), bounds.upper(i)))
                .toList();
        if (!rounded.isEmpty()) {
            export.warn(
                    "MPS states two limits as one and a width, which changes the last binary digit of a limit in "
                            + Plurals.count(rounded.size(), "row: ", "rows, such as ")
                            + Notes.quote(problem.constraintNames().get(rounded.get(0))) + ".",
                    "");
        }
    }

    private MpsWriter write() throws IOException {
        out.write(("NAME          " + Export.keep(problem.name(), c -> true)).strip() + "\n");
        if (problem.sense() == Sense.MAXIMIZE) {
            out.write("OBJSENSE\n    MAX\n");
        }
        writeRows();
        writeColumns();
        writeRightHandSides();
        writeBounds();
        writeHessian();
        out.write("ENDATA\n");
        out.flush();
        return this;
    }

    private void writeRows() throws IOException {
        out.write("ROWS\n N  " + problem.objectiveName() + "\n");
        Bounds bounds = problem.rowBounds();
        for (int i = 0; i < bounds.size(); i++) {
            Range range = ranges.get(i);
            char type = bounds.isFixed(i) ? 'E' : bounds.hasLower(i) ? 'G' : 'L';
            out.write(" " + (range == null ? type : range.type()) + "  "
                    + problem.constraintNames().get(i) + "\n");
        }
    }

    private void writeColumns() throws IOException {
        out.write("COLUMNS\n");
        SparseMatrix a = problem.matrix();
        for (int j = 0; j < a.columns(); j++) {
            String name = problem.variableNames().get(j);
            if (problem.cost(j) != 0 || a.count(j) == 0) {
                line("  ", name, problem.objectiveName(), problem.cost(j));
            }
            for (int k = a.begin(j); k < a.end(j); k++) {
                line("  ", name, problem.constraintNames().get(a.row(k)), a.value(k));
            }
        }
    }

    private void writeRightHandSides() throws IOException {
        out.write("RHS\n");
        String set = MpsNames.set("RHS", problem);
        if (problem.constant() != 0) {
            line("  ", set, problem.objectiveName(), -problem.constant());
        }
        for (int i = 0; i < problem.constraints(); i++) {
            Range range = ranges.get(i);
            double rhs = range == null ? Export.rhs(problem.rowBounds(), i) : range.rhs();
            if (rhs != 0) {
                line("  ", set, problem.constraintNames().get(i), rhs);
            }
        }
        pendingHeader = "RANGES\n";
        set = MpsNames.set("RNG", problem);
        for (Map.Entry<Integer, Range> row : ranges.entrySet()) {
            line(
                    "  ",
                    set,
                    problem.constraintNames().get(row.getKey()),
                    row.getValue().width());
        }
    }

    private void writeBounds() throws IOException {
        pendingHeader = "BOUNDS\n";
        String set = MpsNames.set("BND", problem);
        Bounds bounds = problem.bounds();
        for (int j = 0; j < bounds.size(); j++) {
            String name = problem.variableNames().get(j);
            if (bounds.isFixed(j)) {
                line("FX", set, name, bounds.lower(j));
                continue;
            }
            if (!bounds.hasLower(j)) {
                start(bounds.hasUpper(j) ? "MI" : "FR", set, name);
                out.write('\n');
            } else if (bounds.lower(j) != 0 || bounds.upper(j) < 0) {
                line("LO", set, name, bounds.lower(j));
            }
            if (bounds.hasUpper(j)) {
                line("UP", set, name, bounds.upper(j));
            }
        }
    }

    private void writeHessian() throws IOException {
        pendingHeader = "QUADOBJ\n";
        SparseMatrix q = problem.hessian();
        List<String> names = problem.variableNames();
        for (int j = 0; j < q.columns(); j++) {
            for (int k = q.begin(j); k < q.end(j); k++) {
                if (q.row(k) >= j) {
                    line("  ", names.get(j), names.get(q.row(k)), q.value(k));
                }
            }
        }
    }

    private void line(String type, String first, String second, double value) throws IOException {
        String number = Decimals.format(value);
        if (number.length() > FIXED_NUMBER) {
            number = Decimals.compact(value);
            longNumbers += number.length() > FIXED_NUMBER ? 1 : 0;
        }
        start(type, first, second);
        pad(second);
        out.write(number);
        out.write('\n');
    }

    private void start(String type, String first, String second) throws IOException {
        out.write(pendingHeader + " " + type + " " + first);
        pendingHeader = "";
        pad(first);
        out.write(second);
    }

    private void pad(String name) throws IOException {
        out.write("          ", 0, 2 + Math.max(0, MpsNames.FIXED - name.length()));
    }
}
