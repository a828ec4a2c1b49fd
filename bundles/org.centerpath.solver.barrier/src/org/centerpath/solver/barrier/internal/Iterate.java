package org.centerpath.solver.barrier.internal;

import org.centerpath.core.Point;

/** The primal and dual variables of {@link BarrierProblem}. Always w > 0 and z > 0; the equations hold only in the limit. */
final class Iterate {
    final double[] x;
    final double[] y;
    final double[] w;
    final double[] z;

    private final BarrierProblem data;

    Iterate(BarrierProblem data) {
        this.data = data;
        x = new double[data.n];
        y = new double[data.m];
        w = new double[data.terms];
        z = new double[data.terms];
    }

    /** wᵀz over the number of terms. */
    double mu() {
        return w.length == 0 ? 0 : data.byTerm.dot(w, z) / w.length;
    }

    void move(Direction direction, Step step) {
        data.byVariable.add(step.primal(), direction.xy, x);
        for (int i = 0; i < y.length; i++) {
            y[i] += step.dual() * direction.xy[x.length + i];
        }
        data.byTerm.add(step.primal(), direction.w, w);
        data.byTerm.add(step.dual(), direction.z, z);
    }

    Point snapshot() {
        return new Point(x.clone(), y.clone());
    }
}
