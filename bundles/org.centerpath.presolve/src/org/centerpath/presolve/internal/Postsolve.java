package org.centerpath.presolve.internal;

import java.util.List;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Vectors;

/** A reduced problem and the trail back from it. It is immutable and keeps nothing else of the model. */
public final class Postsolve {
    private final int rowCount;
    private final int columnCount;
    private final int[] rows;
    private final int[] columns;
    private final List<Undo> trail;
    private final Problem reduced;

    public Postsolve(Model model) {
        rowCount = model.rows.count();
        columnCount = model.columns.count();
        rows = model.rowAgenda.survivors();
        columns = model.columnAgenda.survivors();
        trail = model.trail();
        reduced = model.size() == rowCount + columnCount && trail.isEmpty()
                ? model.original
                : new Reduction(model, rows, columns).problem();
    }

    public Problem reduced() {
        return reduced;
    }

    public Point point(Point point) {
        Values values = Values.ofPoint(rowCount, columnCount, 1 + Math.abs(reduced.objective(point.x())));
        scatter(point.x(), columns, values.x);
        scatter(point.y(), rows, values.y);
        scatter(reduced.reducedCosts(point), columns, values.z);
        undo(values);
        return new Point(values.x, values.y);
    }

    public double[] farkas(double[] y) {
        Values values = Values.ofCertificate(rowCount, columnCount);
        double[] z = Vectors.filled(columns.length, 0);
        reduced.matrix().addTransposeTimes(-1, y, z);
        scatter(y, rows, values.y);
        scatter(z, columns, values.z);
        undo(values);
        return values.y;
    }

    public double[] ray(double[] ray) {
        Values values = Values.ofCertificate(rowCount, columnCount);
        scatter(ray, columns, values.x);
        undo(values);
        return values.x;
    }

    private void undo(Values values) {
        for (int k = trail.size() - 1; k >= 0; k--) {
            trail.get(k).undo(values);
        }
    }

    private static void scatter(double[] packed, int[] places, double[] full) {
        for (int k = 0; k < places.length; k++) {
            full[places[k]] = packed[k];
        }
    }
}
