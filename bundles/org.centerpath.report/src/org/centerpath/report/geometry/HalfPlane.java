package org.centerpath.report.geometry;

import java.util.ArrayList;
import java.util.List;

/** The points with aᵀx ≤ b, where ‖a‖ = 1. */
record HalfPlane(Vector2 a, double b) {
    /** Lets the two sides of an equation keep their common line in spite of rounding. */
    private static final double ROUNDING = 1e-12;

    double slack(Vector2 x) {
        return b - a.dot(x);
    }

    boolean contains(Vector2 x) {
        return slack(x) >= -ROUNDING * (Math.abs(a.x() * x.x()) + Math.abs(a.y() * x.y()) + Math.abs(b));
    }

    /** The point of the boundary that is nearest to the origin. */
    Vector2 foot() {
        return new Vector2(b * a.x(), b * a.y());
    }

    /** The direction of the boundary. */
    Vector2 along() {
        return new Vector2(-a.y(), a.x());
    }

    /** The point of the boundary at this distance along it from the foot. */
    Vector2 at(double distance) {
        return foot().plus(distance, along());
    }

    /** The part of a convex polygon that lies within, by Sutherland and Hodgman's method. */
    List<Vector2> clip(List<Vector2> polygon) {
        var kept = new ArrayList<Vector2>();
        for (int k = 0; k < polygon.size(); k++) {
            Vector2 from = polygon.get(k);
            Vector2 to = polygon.get((k + 1) % polygon.size());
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
