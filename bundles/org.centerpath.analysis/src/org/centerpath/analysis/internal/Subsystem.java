package org.centerpath.analysis.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.precision.Sums;

/**
 * Some of a model's constraints and bounds, as a problem of their own with no objective. Its members are numbered
 * within the model: 2j and 2j + 1 are the lower and upper bound of variable j, and 2n + i is constraint i.
 */
public final class Subsystem {
    /** The verifier takes an element of Aᵀy for zero below this share of its terms' total magnitude. */
    private static final double VANISHING = 1e-12;

    private final Problem model;
    private final BitSet members;
    private final int[] rows;
    private final int[] columns;
    private final Problem problem;

    public Subsystem(Problem model, BitSet members) {
        this.model = model;
        this.members = members;
        int first = 2 * model.variables();
        SparseMatrix a = model.matrix();
        rows = members.stream().filter(k -> k >= first).map(k -> k - first).toArray();
        columns = IntStream.range(0, model.variables())
                .filter(j -> members.get(2 * j)
                        || members.get(2 * j + 1)
                        || IntStream.range(a.begin(j), a.end(j)).anyMatch(k -> members.get(first + a.row(k))))
                .toArray();
        problem = Problem.draft(a.select(rows, columns))
                .name(model.name())
                .rowBounds(select(model.rowBounds(), rows, i -> true, i -> true))
                .bounds(select(model.bounds(), columns, j -> members.get(2 * j), j -> members.get(2 * j + 1)))
                .constraintNames(select(model.constraintNames(), rows))
                .variableNames(select(model.variableNames(), columns))
                .build();
    }

    /** Every constraint and bound of a model. */
    public static Subsystem whole(Problem model) {
        var members = new BitSet();
        for (int j = 0; j < model.variables(); j++) {
            members.set(2 * j, model.bounds().hasLower(j));
            members.set(2 * j + 1, model.bounds().hasUpper(j));
        }
        members.set(2 * model.variables(), 2 * model.variables() + model.constraints());
        return new Subsystem(model, members);
    }

    public Problem model() {
        return model;
    }

    public Problem problem() {
        return problem;
    }

    public int[] members() {
        return members.stream().toArray();
    }

    public int size() {
        return members.cardinality();
    }

    /** The model's indices of the constraints. */
    public int[] rows() {
        return rows.clone();
    }

    public boolean isConstraint(int member) {
        return member >= 2 * model.variables();
    }

    /**
     * The index in {@link #problem} of a bound's variable or, for a constraint, its row plus the number of variables.
     */
    public int place(int member) {
        return isConstraint(member)
                ? columns.length + Arrays.binarySearch(rows, member - 2 * model.variables())
                : Arrays.binarySearch(columns, member / 2);
    }

    /** The same problem, with one member's limits removed. */
    public Problem without(int member) {
        boolean isRow = isConstraint(member);
        Bounds bounds = isRow ? problem.rowBounds() : problem.bounds();
        int index = place(member) - (isRow ? columns.length : 0);
        double[] lower = bounds.lowers();
        double[] upper = bounds.uppers();
        lower[index] = isRow || member % 2 == 0 ? Double.NEGATIVE_INFINITY : lower[index];
        upper[index] = isRow || member % 2 == 1 ? Double.POSITIVE_INFINITY : upper[index];
        Bounds opened = Bounds.of(lower, upper);
        return (isRow ? problem.toDraft().rowBounds(opened) : problem.toDraft().bounds(opened)).build();
    }

    /** The members that Farkas multipliers y for {@link #problem} use: rows with yᵢ ≠ 0, and bounds where Aᵀy ≠ 0. */
    public Subsystem support(double[] y) {
        var used = new BitSet();
        for (int r = 0; r < rows.length; r++) {
            used.set(2 * model.variables() + rows[r], y[r] != 0);
        }
        Sums sums = Sums.ofTranspose(problem.matrix(), y);
        for (int c = 0; c < columns.length; c++) {
            double sum = sums.value(c);
            if (!sums.vanishes(c, VANISHING)) {
                used.set(2 * columns[c] + (sum > 0 ? 1 : 0));
            }
        }
        used.and(members);
        return new Subsystem(model, used);
    }

    /** Restricts a vector over this system's rows to the rows of a part of the system. */
    public double[] restrict(double[] y, Subsystem part) {
        return Arrays.stream(part.rows)
                .mapToDouble(i -> y[Arrays.binarySearch(rows, i)])
                .toArray();
    }

    private static Bounds select(Bounds bounds, int[] indices, IntPredicate keepsLower, IntPredicate keepsUpper) {
        return Bounds.of(
                Arrays.stream(indices)
                        .mapToDouble(k -> keepsLower.test(k) ? bounds.lower(k) : Double.NEGATIVE_INFINITY)
                        .toArray(),
                Arrays.stream(indices)
                        .mapToDouble(k -> keepsUpper.test(k) ? bounds.upper(k) : Double.POSITIVE_INFINITY)
                        .toArray());
    }

    private static List<String> select(List<String> names, int[] indices) {
        return Arrays.stream(indices).mapToObj(k -> names.get(k)).toList();
    }
}
