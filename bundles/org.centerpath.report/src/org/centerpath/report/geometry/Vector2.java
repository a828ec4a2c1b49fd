package org.centerpath.report.geometry;

import java.util.List;
import org.centerpath.report.Series;

/** A point or a direction in the plane. */
record Vector2(double x, double y) {
    /** Breaks a line. */
    static final Vector2 GAP = new Vector2(Double.NaN, Double.NaN);

    /** This + t·d. */
    Vector2 plus(double t, Vector2 d) {
        return new Vector2(x + t * d.x, y + t * d.y);
    }

    Vector2 minus(Vector2 other) {
        return plus(-1, other);
    }

    double dot(Vector2 other) {
        return x * other.x + y * other.y;
    }

    double[] toArray() {
        return new double[] {x, y};
    }

    static Series series(String label, Series.Mark mark, int colour, List<Vector2> points) {
        return new Series(
                label,
                mark,
                colour,
                points.stream().mapToDouble(point -> point.x).toArray(),
                points.stream().mapToDouble(point -> point.y).toArray());
    }
}
