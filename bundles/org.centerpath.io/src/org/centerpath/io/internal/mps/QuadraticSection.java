package org.centerpath.io.internal.mps;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.NameTable;
import org.centerpath.io.internal.Notes;
import org.centerpath.io.internal.Place;
import org.centerpath.tabular.Decimals;

/** Reads Q from one triangle (QUADOBJ, QSECTION) or from both (QMATRIX). */
final class QuadraticSection {
    /** Mirrored entries may differ by this fraction, as those of a computed covariance do. */
    private static final double ROUNDING = 1e-12;

    private final Fields fields;
    private final Notes notes;
    private final NameTable columns;
    private final Triplets values = new Triplets();
    private final Triplets counts = new Triplets();
    private final List<Entry> entries = new ArrayList<>();
    private boolean bothTriangles;

    private record Entry(int i, int j, int line, int column) implements Place {}

    QuadraticSection(Fields fields, Notes notes, NameTable columns) {
        this.fields = fields;
        this.notes = notes;
        this.columns = columns;
    }

    void begin(Section section) throws ModelException {
        if (!entries.isEmpty()) {
            throw fields.invalid("The objective has a second quadratic section.", "Keep one of them.");
        }
        bothTriangles = section == Section.QMATRIX;
    }

    void readLine() throws ModelException {
        fields.dropComment(3, columns);
        if (fields.count() != 3 && fields.count() != 5) {
            throw fields.misshapen(5, "two columns and a value");
        }
        int j = fields.isEmpty(0) && !entries.isEmpty()
                ? entries.get(entries.size() - 1).j()
                : fields.declared(0, columns, "column", Section.COLUMNS);
        for (int k = 1; k < fields.count(); k += 2) {
            int i = fields.declared(k, columns, "column", Section.COLUMNS);
            values.add(i, j, fields.coefficient(k + 1));
            counts.add(i, j, 1);
            entries.add(new Entry(i, j, fields.line(), fields.at(k).column()));
        }
    }

    SparseMatrix hessian() throws ModelException {
        int n = columns.size();
        SparseMatrix given = values.toMatrix(n, n);
        SparseMatrix times = counts.toMatrix(n, n);
        var hessian = new Triplets(2 * entries.size());
        var seen = new BitSet();
        for (Entry entry : entries) {
            int i = entry.i();
            int j = entry.j();
            int position = position(times, i, j);
            if (seen.get(position)) {
                notes.warn(
                        "repeated entries",
                        entry,
                        pair(entry) + " is given again; the values add up.",
                        "Give it once.");
                continue;
            }
            seen.set(position);
            int mirror = i == j ? -1 : position(times, j, i);
            if (bothTriangles) {
                hessian.add(i, j, agreed(entry, given.get(i, j), given.get(j, i)));
            } else if (mirror >= 0 && seen.get(mirror)) {
                throw notes.invalid(
                        entry,
                        pair(entry) + " mirrors an earlier one, but this section holds one triangle of Q.",
                        "Remove one of the two, or call the section QMATRIX if it lists both triangles.");
            } else {
                hessian.add(i, j, given.get(i, j)).add(j, i, i == j ? 0 : given.get(i, j));
            }
        }
        return hessian.toMatrix(n, n);
    }

    private double agreed(Entry entry, double value, double mirror) throws ModelException {
        if (Math.abs(value - mirror) > ROUNDING * Math.abs(value + mirror)) {
            throw notes.invalid(
                    entry,
                    pair(entry) + " is " + Decimals.format(value) + " but its mirror is " + Decimals.format(mirror)
                            + ", and QMATRIX must be symmetric.",
                    "Give both, or call the section QUADOBJ if it lists one triangle.");
        }
        return (value + mirror) / 2;
    }

    private String pair(Entry entry) {
        return "The entry for " + Notes.quote(columns.get(entry.j())) + " and " + Notes.quote(columns.get(entry.i()));
    }

    /** Where a matrix stores an entry, or −1. */
    private static int position(SparseMatrix a, int i, int j) {
        int low = a.begin(j);
        int high = a.end(j);
        while (low < high) {
            int middle = low + high >>> 1;
            if (a.row(middle) < i) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < a.end(j) && a.row(low) == i ? low : -1;
    }
}
