package org.centerpath.report.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.centerpath.report.TextTable;
import org.centerpath.report.plot.LineSegment;
import org.centerpath.report.plot.PlotArea;

/** Writes text within a chart. Each caption takes the first of its places that is free, or is left out. */
final class Captions {
    private static final int LONGEST = 48;
    private static final double HEIGHT = 12;
    private static final double BASELINE = 4;
    /** A shorter line gets no caption, which would seem to belong to its neighbours. */
    private static final double SHORTEST_LINE = 14;
    /** The places along a line, as shares of its length, from the best to the worst. */
    private static final double[] SHARES = {0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9};

    private static final double DISTANCE_FROM_POINT = 10;
    /** The places beside a point, in lines of text below it. */
    private static final int[] LINES = {-1, 1, 0, -2, 2, -3, 3};

    private static final Stroke HALO = new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

    private final Graphics2D graphics;
    private final Rectangle2D bounds;
    private final Color background;
    private final List<Shape> taken = new ArrayList<>();

    Captions(Graphics2D graphics, PlotArea area, Color background) {
        this.graphics = graphics;
        this.background = background;
        bounds = new Rectangle2D.Double(area.left(), area.top(), area.width(), area.height());
    }

    /** Text of at most this many characters, with no control characters. */
    static String shortened(String text, int most) {
        String printable = TextTable.printable(text);
        return printable.length() > most ? printable.substring(0, most - 1) + "…" : printable;
    }

    /** Writes along a line, at this distance from it. The line's right is preferred to its left. Tells whether there was room. */
    boolean along(LineSegment line, double distance, String text, Color colour) {
        if (text.isEmpty() || line.length() < SHORTEST_LINE) {
            return false;
        }
        // Text runs from left to right, and up a vertical line.
        boolean isReversed = Math.abs(line.x2() - line.x1()) < 1 ? line.y2() > line.y1() : line.x2() < line.x1();
        var places = new ArrayList<AffineTransform>();
        for (int side : new int[] {1, -1}) {
            for (double share : SHARES) {
                var place = AffineTransform.getTranslateInstance(line.x(share), line.y(share));
                place.rotate(line.angle());
                place.translate(0, side * (distance + HEIGHT / 2));
                place.rotate(isReversed ? Math.PI : 0);
                places.add(place);
            }
        }
        return write(layout(text), places, colour);
    }

    /** Writes to the right or the left of a point. */
    void beside(double x, double y, String text, Color colour) {
        if (text.isEmpty()) {
            return;
        }
        TextLayout layout = layout(text);
        double offset = DISTANCE_FROM_POINT + layout.getAdvance() / 2;
        var places = new ArrayList<AffineTransform>();
        for (int line : LINES) {
            places.add(AffineTransform.getTranslateInstance(x + offset, y + line * (HEIGHT + 1)));
            places.add(AffineTransform.getTranslateInstance(x - offset, y + line * (HEIGHT + 1)));
        }
        write(layout, places, colour);
    }

    private TextLayout layout(String text) {
        return new TextLayout(shortened(text, LONGEST), Plotter.SMALL_FONT, graphics.getFontRenderContext());
    }

    /** Each place maps the origin to the middle of the text. */
    private boolean write(TextLayout text, List<AffineTransform> places, Color colour) {
        double half = text.getAdvance() / 2;
        var box = new Rectangle2D.Double(-half - 2, -HEIGHT / 2, 2 * half + 4, HEIGHT);
        for (AffineTransform place : places) {
            Shape room = place.createTransformedShape(box);
            if (bounds.contains(room.getBounds2D()) && taken.stream().noneMatch(other -> overlap(room, other))) {
                taken.add(room);
                place.translate(-half, BASELINE);
                Shape letters = text.getOutline(place);
                graphics.setColor(background);
                graphics.setStroke(HALO);
                graphics.draw(letters);
                graphics.setColor(colour);
                graphics.fill(letters);
                return true;
            }
        }
        return false;
    }

    private static boolean overlap(Shape first, Shape second) {
        if (!first.intersects(second.getBounds2D())) {
            return false;
        }
        var common = new Area(first);
        common.intersect(new Area(second));
        return !common.isEmpty();
    }
}
