package org.centerpath.report.geometry;

import java.util.ArrayList;
import java.util.List;

/** A symmetric 2 × 2 matrix H. */
record Form(double xx, double xy, double yy) {
    private static final int ELLIPSE_POINTS = 96;
    private static final double SINGULAR = 1e-14;

    /** aaᵀ. */
    static Form square(Spot a) {
        return new Form(a.x() * a.x(), a.x() * a.y(), a.y() * a.y());
    }

    Form plus(double t, Form other) {
        return new Form(xx + t * other.xx, xy + t * other.xy, yy + t * other.yy);
    }

    Spot times(Spot d) {
        return new Spot(xx * d.x() + xy * d.y(), xy * d.x() + yy * d.y());
    }

    boolean isPositiveDefinite() {
        return xx > 0 && determinant() > SINGULAR * xx * yy;
    }

    boolean isPositiveSemidefinite() {
        return xx >= 0 && yy >= 0 && determinant() >= -SINGULAR * xx * yy;
    }

    /** H⁻¹r. */
    Spot solve(Spot r) {
        return new Spot((yy * r.x() - xy * r.y()) / determinant(), (xx * r.y() - xy * r.x()) / determinant());
    }

    /** The closed curve of the points centre + d with dᵀHd = 1. With H = RᵀR, Rd runs round the unit circle. */
    List<Spot> ellipse(Spot centre) {
        double r11 = Math.sqrt(xx);
        double r22 = Math.sqrt(determinant() / xx);
        var curve = new ArrayList<Spot>();
        for (int k = 0; k <= ELLIPSE_POINTS; k++) {
            double angle = 2 * Math.PI * k / ELLIPSE_POINTS;
            double dy = Math.sin(angle) / r22;
            curve.add(centre.plus(1, new Spot((Math.cos(angle) - xy / r11 * dy) / r11, dy)));
        }
        return curve;
    }

    private double determinant() {
        return xx * yy - xy * xy;
    }
}
