package org.centerpath.presolve.internal;

import java.util.List;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Verifier;

/** A reduced problem and the steps that undo its reductions. It is immutable, and does not keep the working problem. */
public final class Postsolve {
    private final KeptIndices rows;
    private final KeptIndices columns;
    private final List<Undo> undoStack;
    private final Problem reduced;

    public Postsolve(WorkingProblem model) {
        rows = model.activeRows.survivors();
        columns = model.activeColumns.survivors();
        undoStack = model.undoStack();
        reduced = model.size() == rows.total() + columns.total() && undoStack.isEmpty()
                ? model.original
                : new ReducedProblem(model, rows, columns).problem();
    }

    public Problem reduced() {
        return reduced;
    }

    /** Restores a point, first moved into the bounds and cleared of duals with a forbidden sign. */
    public Point point(Point point) {
        var x = new double[columns.size()];
        for (int j = 0; j < x.length; j++) {
            x[j] = reduced.bounds().clamp(j, point.x()[j]);
        }
        var y = new double[rows.size()];
        for (int i = 0; i < y.length; i++) {
            double dual = point.y()[i];
            y[i] = Double.isFinite(dual)
                            && Double.isInfinite(reduced.rowBounds().side(i, dual))
                    ? 0
                    : dual;
        }
        Values values = Values.ofPoint(rows.total(), columns.total(), 1 + Math.abs(reduced.objective(x)));
        columns.scatter(x, values.x);
        rows.scatter(y, values.y);
        columns.scatter(reduced.reducedCosts(new Point(x, y)), values.z);
        undo(values);
        return new Point(values.x, values.y);
    }

    public double[] farkas(double[] multipliers) {
        double[] y = denoised(new Outcome.Infeasible(multipliers), multipliers);
        Values values = Values.ofCertificate(rows.total(), columns.total());
        rows.scatter(y, values.y);
        SparseMatrix a = reduced.matrix();
        for (int j = 0; j < columns.size(); j++) {
            double terms = 0;
            for (int k = a.begin(j); k < a.end(j); k++) {
                terms += Math.abs(a.value(k) * y[a.row(k)]);
            }
            values.z[columns.indices()[j]] = RoundOff.cleaned(-a.dot(j, y), terms);
        }
        undo(values);
        return values.y;
    }

    public double[] ray(double[] ray) {
        Values values = Values.ofCertificate(rows.total(), columns.total());
        columns.scatter(denoised(new Outcome.Unbounded(new double[ray.length], ray), ray), values.x);
        undo(values);
        return values.x;
    }

    /**
     * A certificate as the verifier cleans it, if it holds on the reduced problem. Noise must be cut here, because the
     * undo steps would mix it into entries that matter.
     */
    private double[] denoised(Outcome claim, double[] certificate) {
        return new Verifier(reduced, Double.POSITIVE_INFINITY)
                .judge(claim)
                .certificate()
                .orElse(certificate);
    }

    private void undo(Values values) {
        for (int k = undoStack.size() - 1; k >= 0; k--) {
            undoStack.get(k).undo(values);
        }
    }
}
