package org.centerpath.solver.darvay.internal;

import java.util.Arrays;
import org.centerpath.core.Point;
import org.centerpath.core.Vectors;

/** A point or direction of the {@link SelfDualEmbedding}. The last element of x is τ, and the last of s is κ. */
record EmbeddedPoint(double[] x, double[] y, double[] s) {
    /** The number of complementary pairs, the paper's n. */
    int pairs() {
        return x.length;
    }

    double tau() {
        return x[x.length - 1];
    }

    double kappa() {
        return s[s.length - 1];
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
    EmbeddedPoint plus(double alpha, EmbeddedPoint direction) {
        var next = new EmbeddedPoint(x.clone(), y.clone(), s.clone());
        Vectors.add(alpha, direction.x, next.x);
        Vectors.add(alpha, direction.y, next.y);
        Vectors.add(alpha, direction.s, next.s);
        return next;
    }

    /** (x, y)/τ, the corresponding point of the linear program. */
    Point point() {
        return new Point(Vectors.scaled(1 / tau(), Arrays.copyOf(x, x.length - 1)), Vectors.scaled(1 / tau(), y));
    }
}
