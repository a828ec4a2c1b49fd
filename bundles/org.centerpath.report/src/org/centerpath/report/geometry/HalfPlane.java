package org.centerpath.report.geometry;

import java.util.ArrayList;
import java.util.List;

/** The points with aᵀx ≤ b, where ‖a‖ = 1. */
record HalfPlane(Spot a, double b) {
    /** Lets the two sides of an equation keep their common line in spite of rounding. */
    private static final double ROUNDING = 1e-12;

    double slack(Spot x) {
        return b - a.dot(x);
    }

    boolean contains(Spot x) {
        return slack(x) >= -ROUNDING * (Math.abs(a.x() * x.x()) + Math.abs(a.y() * x.y()) + Math.abs(b));
    }

    /** The point of the boundary that is nearest to the origin. */
    Spot foot() {
        return new Spot(b * a.x(), b * a.y());
    }

    /** The direction of the boundary. */
    Spot along() {
        return new Spot(-a.y(), a.x());
    }

    /** The part of a convex polygon that lies within, by Sutherland and Hodgman's method. */
    List<Spot> clip(List<Spot> polygon) {
        var kept = new ArrayList<Spot>();
        for (int k = 0; k < polygon.size(); k++) {
            Spot from = polygon.get(k);
            Spot to = polygon.get((k + 1) % polygon.size());
            if (contains(from)) {
                kept.add(from);
            }
            if (contains(from) != contains(to)) {
                double t = slack(from) / (slack(from) - slack(to));
                kept.add(from.plus(Math.max(0, Math.min(1, t)), to.minus(from)));
            }
        }
        return kept;
    }
}
