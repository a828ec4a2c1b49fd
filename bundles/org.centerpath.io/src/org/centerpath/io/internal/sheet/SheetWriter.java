package org.centerpath.io.internal.sheet;

import java.io.IOException;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.Export;
import org.centerpath.io.internal.Limits;

/** Lays a problem out as a table. */
final class SheetWriter {
    /** The cells that a row has beside the variables': name, relation and right-hand side. */
    static final int EXTRA_COLUMNS = 3;

    /** Takes cells from left to right. Those left out are empty. */
    interface Cells {
        void name(int column, String name);

        void keyword(int column, String word);

        void number(int column, double value);

        void endRow() throws IOException;
    }

    private SheetWriter() {}

    /** Fits the problem to a table of at most this size. */
    static void prepare(Export export, int mostRows, int mostColumns) throws ModelException {
        if (!export.problem().isLinear()) {
            throw export.refuse("A table cannot hold a quadratic objective.", "Write a .qps or .lp file.");
        }
        export.splitRanges(i -> true, "MPS keeps such a constraint in one row.");
        int constraints = mostRows - 4;
        int variables = mostColumns - EXTRA_COLUMNS;
        Problem problem = export.problem();
        if (problem.constraints() > constraints || problem.variables() > variables) {
            throw export.refuse(
                    "This format holds at most " + variables + " variables and " + constraints + " constraints.",
                    "Write an .mps or .lp file.");
        }
        if ((long) problem.constraints() * problem.variables() > Limits.CELLS) {
            throw export.refuse(
                    "A table holds at most " + Limits.CELLS + " cells, empty ones too.", "Write an .mps or .lp file.");
        }
        export.renameRows(SheetWriter::mend, Integer.MAX_VALUE);
        export.renameVariables(SheetWriter::mend, Integer.MAX_VALUE);
    }

    private static String mend(String name) {
        String trimmed = Export.keep(name, c -> true).trim();
        return trimmed.isEmpty() ? "_" : trimmed;
    }

    static void write(Problem problem, Cells cells) throws IOException {
        int n = problem.variables();
        cells.keyword(0, "name");
        for (int j = 0; j < n; j++) {
            cells.name(1 + j, problem.variableNames().get(j));
        }
        cells.keyword(n + 1, "relation");
        cells.keyword(n + 2, "rhs");
        cells.endRow();
        writeObjective(problem, cells);
        SparseMatrix rows = problem.matrix().transpose();
        for (int i = 0; i < problem.constraints(); i++) {
            cells.name(0, problem.constraintNames().get(i));
            for (int k = rows.begin(i); k < rows.end(i); k++) {
                cells.number(1 + rows.row(k), rows.value(k));
            }
            cells.keyword(n + 1, Export.relation(problem.rowBounds(), i));
            cells.number(n + 2, Export.rhs(problem.rowBounds(), i));
            cells.endRow();
        }
        writeBounds(problem.bounds(), cells);
    }

    private static void writeObjective(Problem problem, Cells cells) throws IOException {
        int n = problem.variables();
        cells.name(0, problem.objectiveName());
        for (int j = 0; j < n; j++) {
            if (problem.cost(j) != 0) {
                cells.number(1 + j, problem.cost(j));
            }
        }
        cells.keyword(n + 1, problem.sense() == Sense.MAXIMIZE ? "max" : "min");
        if (problem.constant() != 0) {
            cells.number(n + 2, problem.constant());
        }
        cells.endRow();
    }

    /** Minus infinity is a number here, since a spreadsheet would take -inf for a formula. */
    private static void writeBounds(Bounds bounds, Cells cells) throws IOException {
        double[] lowers = DoubleStream.of(bounds.lowers())
                .map(l -> Math.max(l, -Export.HUGE))
                .toArray();
        writeBounds("lower", lowers, j -> bounds.lower(j) != 0 || bounds.upper(j) < 0, cells);
        writeBounds("upper", bounds.uppers(), bounds::hasUpper, cells);
    }

    private static void writeBounds(String name, double[] values, IntPredicate stated, Cells cells) throws IOException {
        int[] variables = IntStream.range(0, values.length).filter(stated).toArray();
        if (variables.length > 0) {
            cells.keyword(0, name);
            for (int j : variables) {
                cells.number(1 + j, values[j]);
            }
            cells.endRow();
        }
    }
}
