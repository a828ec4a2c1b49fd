package org.centerpath.presolve;

import java.util.Arrays;
import java.util.Optional;
import org.centerpath.core.Bounds;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Transformation;
import org.centerpath.core.Triplets;
import org.centerpath.presolve.internal.KeptIndices;

/**
 * Rewrites a problem with Ax = b as its only rows. An inequality row aᵀx ∈ [L, U] becomes aᵀx − s = 0 with a slack
 * s ∈ [L, U], placed after the variables. Fixed variables and free rows go, so every variable has an interior.
 */
public final class EqualityForm implements Transformation {
    private final Problem original;
    private final KeptIndices columns;
    private final KeptIndices rows;
    private final KeptIndices slackRows;
    private final double[] fixedValues;
    private final Problem problem;

    public EqualityForm(Problem original) {
        this.original = original;
        Bounds bounds = original.bounds();
        Bounds rowBounds = original.rowBounds();
        columns = KeptIndices.of(bounds.size(), j -> !bounds.isFixed(j));
        rows = KeptIndices.of(rowBounds.size(), i -> !rowBounds.isFree(i));
        slackRows = KeptIndices.of(rowBounds.size(), i -> !rowBounds.isFree(i) && !rowBounds.isFixed(i));
        fixedValues = new double[bounds.size()];
        Arrays.setAll(fixedValues, j -> bounds.isFixed(j) ? bounds.lower(j) : 0);
        int n = columns.size() + slackRows.size();
        double[] gradient = original.costs();
        original.hessian().addTimes(1, fixedValues, gradient);
        SparseMatrix hessian = original.hessian().select(columns.indices(), columns.indices());
        problem = Problem.draft(matrix())
                .costs(Arrays.copyOf(columns.gather(gradient), n))
                .hessian(new Triplets().add(0, 0, hessian).toMatrix(n, n))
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
        return new Point(columns.scatter(point.x(), fixedValues.clone()), restoreFarkas(point.y()));
    }

    @Override
    public double[] restoreFarkas(double[] y) {
        return rows.scatter(y, new double[original.constraints()]);
    }

    @Override
    public double[] restoreRay(double[] ray) {
        return columns.scatter(ray, new double[original.variables()]);
    }

    @Override
    public Optional<double[]> transformStart(double[] x) {
        return Optional.of(join(x, original.matrix().times(x)));
    }

    private SparseMatrix matrix() {
        SparseMatrix a = original.matrix();
        int[] places = rows.places();
        var entries = new Triplets(a.nonzeros() + slackRows.size());
        for (int j = 0; j < columns.size(); j++) {
            int column = columns.indices()[j];
            for (int k = a.begin(column); k < a.end(column); k++) {
                if (places[a.row(k)] >= 0) {
                    entries.add(places[a.row(k)], j, a.value(k));
                }
            }
        }
        for (int s = 0; s < slackRows.size(); s++) {
            entries.add(places[slackRows.indices()[s]], columns.size() + s, -1);
        }
        return entries.toMatrix(rows.size(), columns.size() + slackRows.size());
    }

    private Bounds rightHandSide() {
        var b = new double[original.constraints()];
        Arrays.setAll(
                b, i -> original.rowBounds().isFixed(i) ? original.rowBounds().lower(i) : 0);
        original.matrix().addTimes(-1, fixedValues, b);
        return Bounds.of(rows.gather(b), rows.gather(b));
    }

    /** A value for each new variable: the surviving ones from the first vector, the slacks from the second. */
    private double[] join(double[] ofVariables, double[] ofRows) {
        double[] joined = Arrays.copyOf(columns.gather(ofVariables), columns.size() + slackRows.size());
        System.arraycopy(slackRows.gather(ofRows), 0, joined, columns.size(), slackRows.size());
        return joined;
    }
}
