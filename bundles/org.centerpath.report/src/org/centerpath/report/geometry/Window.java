package org.centerpath.report.geometry;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.centerpath.report.Axis;

/** The rectangle of the plane that a chart shows. */
record Window(double left, double right, double bottom, double top) {
    /** The smallest window round some points. If the points have almost no width or height, that side is padded. */
    static Window around(List<Vector2> points) {
        List<Vector2> all = points.isEmpty() ? List.of(new Vector2(0, 0)) : points;
        DoubleSummaryStatistics x = all.stream().mapToDouble(point -> point.x()).summaryStatistics();
        DoubleSummaryStatistics y = all.stream().mapToDouble(point -> point.y()).summaryStatistics();
        return new Window(
                x.getMin() - padding(x), x.getMax() + padding(x), y.getMin() - padding(y), y.getMax() + padding(y));
    }

    /** The window between the ends of two axes. */
    static Window of(Axis x, Axis y) {
        return new Window(x.from(), x.to(), y.from(), y.to());
    }

    private static double padding(DoubleSummaryStatistics range) {
        double size = 1 + Math.abs(range.getMax());
        return range.getMax() - range.getMin() < 1e-6 * size ? size / 2 : 0;
    }

    /** Larger on each side by this share of its width or height. */
    Window grown(double share) {
        double dx = share * (right - left);
        double dy = share * (top - bottom);
        return new Window(left - dx, right + dx, bottom - dy, top + dy);
    }

    boolean contains(Vector2 point) {
        return left <= point.x() && point.x() <= right && bottom <= point.y() && point.y() <= top;
    }

    /** The point at these shares of the width and the height. */
    Vector2 at(double across, double up) {
        return new Vector2(left + across * (right - left), bottom + up * (top - bottom));
    }

    List<Vector2> corners() {
        return List.of(at(0, 0), at(1, 0), at(1, 1), at(0, 1));
    }
}
