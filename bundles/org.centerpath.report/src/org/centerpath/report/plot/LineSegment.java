package org.centerpath.report.plot;

import java.util.Optional;

/** A straight line from one pixel to another. */
public record LineSegment(double x1, double y1, double x2, double y2) {
    public double length() {
        return Math.hypot(x2 - x1, y2 - y1);
    }

    /** The direction in radians, clockwise on the screen from the right. */
    public double angle() {
        return Math.atan2(y2 - y1, x2 - x1);
    }

    /** The abscissa at this share of the way. */
    public double x(double share) {
        return x1 + share * (x2 - x1);
    }

    /** The ordinate at this share of the way. */
    public double y(double share) {
        return y1 + share * (y2 - y1);
    }

    /** The part in sight, in the same direction. */
    public Optional<LineSegment> within(PlotArea area) {
        return fromSight(area).flatMap(rest -> rest.reversed().fromSight(area)).map(part -> part.reversed());
    }

    double distanceTo(double x, double y) {
        double squared = (x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1);
        double foot = squared > 0 ? ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / squared : 0;
        double share = Math.max(0, Math.min(1, foot));
        return Math.hypot(x - x(share), y - y(share));
    }

    /**
     * Cuts off what comes before the area. The cut is measured from the second end, since
     * the first may be so far away that its rounding error exceeds the area.
     */
    private Optional<LineSegment> fromSight(PlotArea area) {
        if (area.contains(x1, y1)) {
            return Optional.of(this);
        }
        double x = clamp(x1, area.left(), area.right());
        double y = clamp(y1, area.top(), area.bottom());
        // These are the shares of the way back at which the line leaves the area's columns and its rows.
        double s = x == x1 ? 1 : (x - x2) / (x1 - x2);
        double t = y == y1 ? 1 : (y - y2) / (y1 - y2);
        if (!(0 <= s && s <= 1 && 0 <= t && t <= 1)) {
            return Optional.empty();
        }
        var rest =
                s < t ? new LineSegment(x, y2 + s * (y1 - y2), x2, y2) : new LineSegment(x2 + t * (x1 - x2), y, x2, y2);
        return Optional.of(rest).filter(cut -> area.contains(cut.x1, cut.y1));
    }

    private LineSegment reversed() {
        return new LineSegment(x2, y2, x1, y1);
    }

    private static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }
}
