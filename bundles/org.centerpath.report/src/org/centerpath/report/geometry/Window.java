package org.centerpath.report.geometry;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The rectangle of the plane that a chart shows. */
record Window(double left, double right, double bottom, double top) {
    /** The smallest window round some points. A side with no length gets one. */
    static Window around(List<Spot> spots) {
        List<Spot> all = spots.isEmpty() ? List.of(new Spot(0, 0)) : spots;
        DoubleSummaryStatistics x = all.stream().mapToDouble(spot -> spot.x()).summaryStatistics();
        DoubleSummaryStatistics y = all.stream().mapToDouble(spot -> spot.y()).summaryStatistics();
        return new Window(x.getMin() - room(x), x.getMax() + room(x), y.getMin() - room(y), y.getMax() + room(y));
    }

    private static double room(DoubleSummaryStatistics range) {
        double size = 1 + Math.abs(range.getMax());
        return range.getMax() - range.getMin() < 1e-6 * size ? size / 2 : 0;
    }

    /** Larger on each side by this share of its width or height. */
    Window grown(double share) {
        double dx = share * (right - left);
        double dy = share * (top - bottom);
        return new Window(left - dx, right + dx, bottom - dy, top + dy);
    }

    boolean contains(Spot spot) {
        return left <= spot.x() && spot.x() <= right && bottom <= spot.y() && spot.y() <= top;
    }

    /** The point at these shares of the width and the height. */
    Spot at(double across, double up) {
        return new Spot(left + across * (right - left), bottom + up * (top - bottom));
    }

    List<Spot> corners() {
        return List.of(at(0, 0), at(1, 0), at(1, 1), at(0, 1));
    }
}
