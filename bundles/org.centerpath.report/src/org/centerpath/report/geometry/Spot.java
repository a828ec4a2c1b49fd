package org.centerpath.report.geometry;

import java.util.List;
import org.centerpath.report.Series;

/** A point or a direction in the plane. */
record Spot(double x, double y) {
    /** Breaks a line. */
    static final Spot GAP = new Spot(Double.NaN, Double.NaN);

    /** This + t·d. */
    Spot plus(double t, Spot d) {
        return new Spot(x + t * d.x, y + t * d.y);
    }

    Spot minus(Spot other) {
        return plus(-1, other);
    }

    double dot(Spot other) {
        return x * other.x + y * other.y;
    }

    double[] toArray() {
        return new double[] {x, y};
    }

    static Series series(String label, Series.Mark mark, int colour, List<Spot> spots) {
        return new Series(
                label,
                mark,
                colour,
                spots.stream().mapToDouble(spot -> spot.x).toArray(),
                spots.stream().mapToDouble(spot -> spot.y).toArray());
    }
}
