package org.centerpath.solver.barrier.internal;

import org.centerpath.core.Point;
import org.centerpath.core.Vectors;

/** The primal and dual variables of {@link BarrierProblem}. Always w > 0 and z > 0; the equations hold only in the limit. */
final class Iterate {
    final double[] x;
    final double[] y;
    final double[] w;
    final double[] z;

    Iterate(BarrierProblem data) {
        x = new double[data.n];
        y = new double[data.m];
        w = new double[data.terms];
        z = new double[data.terms];
    }

    /** wᵀz over the number of terms. */
    double mu() {
        return w.length == 0 ? 0 : Vectors.dot(w, z) / w.length;
    }

    void move(Direction direction, Step step) {
        for (int j = 0; j < x.length; j++) {
            x[j] += step.primal() * direction.xy[j];
        }
        for (int i = 0; i < y.length; i++) {
            y[i] += step.dual() * direction.xy[x.length + i];
        }
        Vectors.add(step.primal(), direction.w, w);
        Vectors.add(step.dual(), direction.z, z);
    }

    Point snapshot() {
        return new Point(x.clone(), y.clone());
    }
}
