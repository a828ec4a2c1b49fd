package org.centerpath.solver.darvay.internal;

import java.util.Arrays;
import org.centerpath.core.Vectors;

/** A point (x, y, s) of a {@link Formulation}, or a direction. */
record PrimalDualTriple(double[] x, double[] y, double[] s) {
    /** The number of complementary pairs, the paper's n. */
    int pairs() {
        return x.length;
    }

    /** xᵀs. */
    double gap() {
        return Vectors.dot(x, s);
    }

    /** v = √(xs), with NaN where x or s is not positive. */
    double[] v() {
        var v = new double[x.length];
        Arrays.setAll(v, j -> x[j] > 0 && s[j] > 0 ? Math.sqrt(x[j] * s[j]) : Double.NaN);
        return v;
    }

    /** This point after a step of length α. */
    PrimalDualTriple plus(double alpha, PrimalDualTriple direction) {
        var next = new PrimalDualTriple(x.clone(), y.clone(), s.clone());
        Vectors.add(alpha, direction.x, next.x);
        Vectors.add(alpha, direction.y, next.y);
        Vectors.add(alpha, direction.s, next.s);
        return next;
    }
}
