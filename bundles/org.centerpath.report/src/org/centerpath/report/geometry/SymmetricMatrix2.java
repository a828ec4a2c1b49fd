package org.centerpath.report.geometry;

import java.util.ArrayList;
import java.util.List;

/** A symmetric 2 × 2 matrix H. */
record SymmetricMatrix2(double xx, double xy, double yy) {
    private static final int ELLIPSE_POINTS = 96;
    /** A determinant below this share of xx·yy is rounding error. */
    private static final double SINGULAR = 1e-14;

    /** aaᵀ. */
    static SymmetricMatrix2 outerProduct(Vector2 a) {
        return new SymmetricMatrix2(a.x() * a.x(), a.x() * a.y(), a.y() * a.y());
    }

    SymmetricMatrix2 plus(double t, SymmetricMatrix2 other) {
        return new SymmetricMatrix2(xx + t * other.xx, xy + t * other.xy, yy + t * other.yy);
    }

    Vector2 times(Vector2 d) {
        return new Vector2(xx * d.x() + xy * d.y(), xy * d.x() + yy * d.y());
    }

    boolean isPositiveDefinite() {
        return xx > 0 && determinant() > SINGULAR * xx * yy;
    }

    boolean isPositiveSemidefinite() {
        return xx >= 0 && yy >= 0 && determinant() >= -SINGULAR * xx * yy;
    }

    /** H⁻¹r. */
    Vector2 solve(Vector2 r) {
        return new Vector2((yy * r.x() - xy * r.y()) / determinant(), (xx * r.y() - xy * r.x()) / determinant());
    }

    /** The closed curve of the points centre + d with dᵀHd = 1. With H = RᵀR, Rd runs round the unit circle. */
    List<Vector2> ellipse(Vector2 centre) {
        double r11 = Math.sqrt(xx);
        double r22 = Math.sqrt(determinant() / xx);
        var curve = new ArrayList<Vector2>();
        for (int k = 0; k <= ELLIPSE_POINTS; k++) {
            double angle = 2 * Math.PI * k / ELLIPSE_POINTS;
            double dy = Math.sin(angle) / r22;
            curve.add(centre.plus(1, new Vector2((Math.cos(angle) - xy / r11 * dy) / r11, dy)));
        }
        return curve;
    }

    private double determinant() {
        return xx * yy - xy * xy;
    }
}
