package org.centerpath.report.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.util.function.IntUnaryOperator;
import org.centerpath.report.Palette;
import org.centerpath.report.Series;

/** The colour and stroke of a series, in the chart and in its legend. */
record Pen(Color colour, Stroke stroke) {
    static final Stroke THIN = new BasicStroke(1);
    static final double SMALL_DOT = 2.5;
    static final double LARGE_DOT = 5;

    private static final Stroke MEDIUM = new BasicStroke(1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    private static final Stroke THICK = new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    private static final Stroke DASHES =
            new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);
    private static final int AREA_ALPHA = 48;
    private static final int GUIDE_ALPHA = 100;

    static Pen of(Series series, Palette palette) {
        var colour = new Color(palette.colour(series.colour()));
        return switch (series.mark()) {
            case GUIDE -> new Pen(faded(colour, GUIDE_ALPHA), THIN);
            case AREA -> new Pen(colour, THIN);
            // A tight bound lies on the line that it bounds, where only another shade can be seen.
            case DASHED -> new Pen(shade(colour, palette), DASHES);
            case LIMIT -> new Pen(colour, MEDIUM);
            default -> new Pen(colour, THICK);
        };
    }

    /** The colour within an area. */
    Color fill() {
        return faded(colour, AREA_ALPHA);
    }

    static Shape dot(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    /** Two fifths of the way to black on a light background, and to white on a dark one. */
    private static Color shade(Color colour, Palette palette) {
        IntUnaryOperator mix = channel -> (3 * channel + (palette.isDark() ? 2 * 0xFF : 0)) / 5;
        return new Color(
                mix.applyAsInt(colour.getRed()), mix.applyAsInt(colour.getGreen()), mix.applyAsInt(colour.getBlue()));
    }

    static Color faded(Color colour, int alpha) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
    }
}
