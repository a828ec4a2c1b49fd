package org.centerpath.presolve;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Transformation;
import org.centerpath.core.Triplets;

/**
 * Rewrites a problem with Ax = b as its only rows. An inequality row aᵀx ∈ [L, U] becomes aᵀx − s = 0 with a slack
 * s ∈ [L, U], placed after the variables. Fixed variables and free rows go, so every variable has an interior.
 */
public final class EqualityForm implements Transformation {
    private final Problem original;
    private final int[] columns;
    private final int[] rows;
    private final int[] slackRows;
    private final double[] fixedValues;
    private final Problem problem;

    public EqualityForm(Problem original) {
        this.original = original;
        Bounds bounds = original.bounds();
        Bounds rowBounds = original.rowBounds();
        columns = indices(bounds.size(), j -> !bounds.isFixed(j));
        rows = indices(rowBounds.size(), i -> !rowBounds.isFree(i));
        slackRows = indices(rowBounds.size(), i -> !rowBounds.isFree(i) && !rowBounds.isFixed(i));
        fixedValues = new double[bounds.size()];
        Arrays.setAll(fixedValues, j -> bounds.isFixed(j) ? bounds.lower(j) : 0);
        int n = columns.length + slackRows.length;
        double[] gradient = original.costs();
        original.hessian().addTimes(1, fixedValues, gradient);
        problem = Problem.draft(matrix())
                .costs(Arrays.copyOf(gather(gradient, columns), n))
                .hessian(select(original.hessian(), places(columns, bounds.size()))
                        .toMatrix(n, n))
                .constant(original.objective(fixedValues))
                .rowBounds(rightHandSide())
                .bounds(Bounds.of(join(bounds.lowers(), rowBounds.lowers()), join(bounds.uppers(), rowBounds.uppers())))
                .build();
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Point restorePoint(Point point) {
        return new Point(scatter(point.x(), columns, fixedValues.clone()), restoreFarkas(point.y()));
    }

    @Override
    public double[] restoreFarkas(double[] y) {
        return scatter(y, rows, new double[original.constraints()]);
    }

    @Override
    public double[] restoreRay(double[] ray) {
        return scatter(ray, columns, new double[original.variables()]);
    }

    @Override
    public Optional<double[]> transformStart(double[] x) {
        return Optional.of(join(x, original.matrix().times(x)));
    }

    private SparseMatrix matrix() {
        int[] places = places(rows, original.constraints());
        Triplets entries = select(original.matrix(), places);
        for (int s = 0; s < slackRows.length; s++) {
            entries.add(places[slackRows[s]], columns.length + s, -1);
        }
        return entries.toMatrix(rows.length, columns.length + slackRows.length);
    }

    private Bounds rightHandSide() {
        var b = new double[original.constraints()];
        Arrays.setAll(
                b, i -> original.rowBounds().isFixed(i) ? original.rowBounds().lower(i) : 0);
        original.matrix().addTimes(-1, fixedValues, b);
        return Bounds.of(gather(b, rows), gather(b, rows));
    }

    /** The entries in the surviving columns, and in the rows that have a place. */
    private Triplets select(SparseMatrix a, int[] rowPlaces) {
        var entries = new Triplets(a.nonzeros() + slackRows.length);
        for (int j = 0; j < columns.length; j++) {
            for (int k = a.begin(columns[j]); k < a.end(columns[j]); k++) {
                if (rowPlaces[a.row(k)] >= 0) {
                    entries.add(rowPlaces[a.row(k)], j, a.value(k));
                }
            }
        }
        return entries;
    }

    /** A value for each new variable: the surviving ones from the first vector, the slacks from the second. */
    private double[] join(double[] ofVariables, double[] ofRows) {
        double[] joined = Arrays.copyOf(gather(ofVariables, columns), columns.length + slackRows.length);
        System.arraycopy(gather(ofRows, slackRows), 0, joined, columns.length, slackRows.length);
        return joined;
    }

    private static int[] indices(int size, IntPredicate isKept) {
        var kept = new int[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (isKept.test(i)) {
                kept[count++] = i;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** The inverse of a selection, with −1 for what it leaves out. */
    private static int[] places(int[] selected, int size) {
        var places = new int[size];
        Arrays.fill(places, -1);
        for (int k = 0; k < selected.length; k++) {
            places[selected[k]] = k;
        }
        return places;
    }

    private static double[] gather(double[] values, int[] selected) {
        var gathered = new double[selected.length];
        for (int k = 0; k < selected.length; k++) {
            gathered[k] = values[selected[k]];
        }
        return gathered;
    }

    private static double[] scatter(double[] values, int[] selected, double[] target) {
        for (int k = 0; k < selected.length; k++) {
            target[selected[k]] = values[k];
        }
        return target;
    }
}
