package org.centerpath.report.plot;

import java.util.function.DoubleUnaryOperator;
import org.centerpath.report.Axis;
import org.centerpath.report.Chart;

/** Two axes with fixed ranges, and the rectangle of pixels that they span. Pixels count from the top left. */
public record PlotArea(Axis x, Axis y, double left, double top, double width, double height) {
    public double right() {
        return left + width;
    }

    public double bottom() {
        return top + height;
    }

    public double middleX() {
        return left + width / 2;
    }

    public double middleY() {
        return top + height / 2;
    }

    public boolean contains(double pixelX, double pixelY) {
        return left <= pixelX && pixelX <= right() && top <= pixelY && pixelY <= bottom();
    }

    /** The map from abscissae to pixels. */
    public DoubleUnaryOperator across() {
        return pixels(x, left, width);
    }

    /** The map from ordinates to pixels. */
    public DoubleUnaryOperator up() {
        return pixels(y, bottom(), -height);
    }

    /** The same rectangle with other ranges. */
    public PlotArea over(Axis horizontal, Axis vertical) {
        return new PlotArea(horizontal, vertical, left, top, width, height);
    }

    /** Whether a chart has the same quantities and scales, so that these ranges mean the same in it. */
    public boolean suits(Chart chart) {
        return x.equals(chart.x().between(x.from(), x.to()))
                && y.equals(chart.y().between(y.from(), y.to()));
    }

    /** Magnifies round a pixel, whose values stay under it. A pixel beside one axis magnifies that axis alone. */
    public PlotArea zoomed(double pixelX, double pixelY, double factor) {
        double s = shareX(pixelX);
        double t = shareY(pixelY);
        return over(
                s < 0 && t >= 0 ? x : Scales.part(x, s - s / factor, s + (1 - s) / factor),
                t < 0 && s >= 0 ? y : Scales.part(y, t - t / factor, t + (1 - t) / factor));
    }

    /** Moves what is drawn by this many pixels to the right and down. */
    public PlotArea panned(double dx, double dy) {
        return over(Scales.part(x, -dx / width, 1 - dx / width), Scales.part(y, dy / height, 1 + dy / height));
    }

    /** Shows the box that has this diagonal. */
    public PlotArea boxed(LineSegment diagonal) {
        double s1 = shareX(diagonal.x1());
        double s2 = shareX(diagonal.x2());
        double t1 = shareY(diagonal.y1());
        double t2 = shareY(diagonal.y2());
        return over(
                Scales.part(x, Math.min(s1, s2), Math.max(s1, s2)), Scales.part(y, Math.min(t1, t2), Math.max(t1, t2)));
    }

    private double shareX(double pixel) {
        return (pixel - left) / width;
    }

    private double shareY(double pixel) {
        return (bottom() - pixel) / height;
    }

    private static DoubleUnaryOperator pixels(Axis axis, double start, double length) {
        double from = Scales.coordinate(axis, axis.from());
        double range = Scales.coordinate(axis, axis.to()) - from;
        return value -> start + length * ((Scales.coordinate(axis, value) - from) / range);
    }
}
