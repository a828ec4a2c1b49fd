package org.centerpath.io.internal.mps;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.text.PackedNames;
import org.centerpath.core.text.Plurals;
import org.centerpath.io.internal.Export;
import org.centerpath.tabular.UserText;

/** Writes MPS. Fields start where the fixed layout has them, unless a long name pushes them on. */
public final class MpsWriter {
    private static final byte[] INDENT = {' ', ' ', ' ', ' '};

    private final Problem problem;
    private final MpsOutput out;
    private final MpsNames names;
    private final PackedNames rows;
    private final PackedNames columns;
    private final Map<Integer, RangedRow> ranges = new LinkedHashMap<>();
    /** The header of an optional section, which is written only if the section gets a line. */
    private String pendingHeader = "";

    private MpsWriter(Problem problem, MpsNames names, OutputStream out) {
        this.problem = problem;
        this.out = new MpsOutput(out);
        this.names = names;
        rows = names.rows();
        columns = names.columns();
        Bounds bounds = problem.rowBounds();
        for (int i = 0; i < bounds.size(); i++) {
            if (Export.isRanged(bounds, i)) {
                ranges.put(i, RangedRow.of(bounds.lower(i), bounds.upper(i)));
            }
        }
    }

    public static void write(Export export, boolean fixed, OutputStream out) throws IOException {
        Bounds rows = export.problem().rowBounds();
        export.splitRanges(
                i -> rows.lower(i) > rows.upper(i) || rows.upper(i) - rows.lower(i) >= Bounds.INFINITE,
                "RANGES cannot hold limits that cross or lie 1e20 apart.");
        boolean keepsBlanks = fixed || MpsNames.needFixed(export.problem());
        // A number that overruns its field breaks the fixed layout, so a trial run counts such numbers.
        int longNumbers = keepsBlanks ? countLongNumbers(export.problem()) : 0;
        MpsNames names = MpsNames.sanitise(export, fixed, keepsBlanks && longNumbers == 0);
        new MpsWriter(export.problem(), names, out).write().warnOfRounding(export);
        if (fixed && longNumbers > 0) {
            export.warn(
                    Plurals.count(longNumbers, "number needs", "numbers need")
                            + " more than the 12 characters of a fixed field, and no digit is dropped.",
                    "If another program refuses the file, have it read free MPS.");
        }
    }

    private static int countLongNumbers(Problem problem) throws IOException {
        return new MpsWriter(problem, MpsNames.of(problem), OutputStream.nullOutputStream())
                .write()
                .out
                .longNumbers();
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
                            + UserText.quote(problem.constraintNames().get(rounded.get(0))) + ".",
                    "");
        }
    }

    private MpsWriter write() throws IOException {
        out.put(("NAME          " + Export.title(problem, MpsNames.LONGEST)).strip() + "\n");
        if (problem.sense() == Sense.MAXIMIZE) {
            out.put("OBJSENSE\n    MAX\n");
        }
        writeRows();
        writeColumns();
        writeRightHandSides();
        writeBounds();
        writeHessian();
        out.put("ENDATA\n");
        out.flush();
        return this;
    }

    private void writeRows() throws IOException {
        out.put("ROWS\n N  " + problem.objectiveName() + "\n");
        Bounds bounds = problem.rowBounds();
        for (int i = 0; i < bounds.size(); i++) {
            RangedRow range = ranges.get(i);
            char type = bounds.isFixed(i) ? 'E' : bounds.hasLower(i) ? 'G' : 'L';
            out.put(' ').put(range == null ? type : range.type()).put(' ').put(' ');
            out.put(rows, i).put('\n');
        }
    }

    private void writeColumns() throws IOException {
        out.put("COLUMNS\n");

        SparseMatrix a = problem.matrix();
        for (int j = 0; j < a.columns(); j++) {

            if (problem.cost(j) != 0 || a.count(j) == 0) {
                out.put(INDENT).field(columns, j).field(names.objective(), 0).put(problem.cost(j), '\n');
            }
            // A long name has left the fixed layout anyway, and two entries a line repeat it half as often.
            boolean paired = MpsOutput.width(columns, j) > MpsNames.FIXED;
            int k = a.begin(j);
            while (k < a.end(j)) {
                out.put(INDENT).field(columns, j);
                if (paired && k + 1 < a.end(j)) {
                    out.field(rows, a.row(k)).put(a.value(k++), ' ');
                }
                out.field(rows, a.row(k)).put(a.value(k++), '\n');
            }
        }
    }

    private void writeRightHandSides() throws IOException {
        out.put("RHS\n");
        PackedNames set = names.set("RHS");
        if (problem.constant() != 0) {
            start("  ").field(set, 0).field(names.objective(), 0).put(-problem.constant(), '\n');
        }
        for (int i = 0; i < problem.constraints(); i++) {
            RangedRow range = ranges.get(i);
            double rhs = range == null ? Export.rhs(problem.rowBounds(), i) : range.rhs();
            if (rhs != 0) {
                start("  ").field(set, 0).field(rows, i).put(rhs, '\n');
            }
        }
        pendingHeader = "RANGES\n";
        set = names.set("RNG");
        for (Map.Entry<Integer, RangedRow> row : ranges.entrySet()) {
            start("  ")
                    .field(set, 0)
                    .field(rows, row.getKey())
                    .put(row.getValue().width(), '\n');
        }
    }

    private void writeBounds() throws IOException {
        pendingHeader = "BOUNDS\n";
        PackedNames set = names.set("BND");
        Bounds bounds = problem.bounds();
        for (int j = 0; j < bounds.size(); j++) {
            if (bounds.isFixed(j)) {
                start("FX").field(set, 0).field(columns, j).put(bounds.lower(j), '\n');
                continue;
            }
            if (!bounds.hasLower(j)) {
                start(bounds.hasUpper(j) ? "MI" : "FR")
                        .field(set, 0)
                        .put(columns, j)
                        .put('\n');
            } else if (bounds.lower(j) != 0 || bounds.upper(j) < 0) {
                start("LO").field(set, 0).field(columns, j).put(bounds.lower(j), '\n');
            }
            if (bounds.hasUpper(j)) {
                start("UP").field(set, 0).field(columns, j).put(bounds.upper(j), '\n');
            }
        }
    }

    private void writeHessian() throws IOException {
        pendingHeader = "QUADOBJ\n";
        SparseMatrix q = problem.hessian();
        for (int j = 0; j < q.columns(); j++) {
            for (int k = q.begin(j); k < q.end(j); k++) {
                if (q.row(k) >= j) {
                    start("  ").field(columns, j).field(columns, q.row(k)).put(q.value(k), '\n');
                }
            }
        }
    }

    private MpsOutput start(String type) throws IOException {
        out.put(pendingHeader + " " + type + " ");
        pendingHeader = "";
        return out;
    }
}
