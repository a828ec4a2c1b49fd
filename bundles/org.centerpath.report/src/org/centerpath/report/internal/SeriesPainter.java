package org.centerpath.report.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.report.Palette;
import org.centerpath.report.Series;
import org.centerpath.report.Series.Mark;
import org.centerpath.report.Style;
import org.centerpath.report.plot.LineSegment;
import org.centerpath.report.plot.PlotArea;
import org.centerpath.report.plot.Polyline;

/** Paints the series of a chart within its axes, and then their captions on top. Lengths are in pixels. */
final class SeriesPainter {
    /** A trace has a dot at each point while no more than this many are in sight. */
    private static final int MOST_DOTS = 80;
    /** Further lines are named only under the pointer, since their captions would find no room. */
    private static final int MOST_NAMED_LINES = 200;

    /** A path's start is named along this much of the path, from where it comes into sight. */
    private static final double ENTRY = 120;

    private static final double RING = 8;
    private static final double ARROW = 5;
    private static final double ARROW_SPACING = 70;
    private static final double HATCH = 4;
    private static final double HATCH_SPACING = 9;
    private static final MathContext CAPTION_DIGITS = new MathContext(3);

    private final Graphics2D graphics;
    private final PlotArea area;
    private final Palette palette;
    private final Captions captions;

    SeriesPainter(Graphics2D graphics, PlotArea area, Palette palette) {
        this.graphics = graphics;
        this.area = area;
        this.palette = palette;
        captions = new Captions(graphics, area, new Color(palette.background()));
    }

    void paint(List<Polyline> lines) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        lines.forEach(this::paint);
        // The earlier a caption is written, the better its place.
        lines.stream().filter(line -> line.series().mark() == Mark.RING).forEach(this::captionRing);
        lines.stream()
                .filter(line -> line.isEdge() && !line.segments().isEmpty())
                .limit(MOST_NAMED_LINES)
                .forEach(this::captionEdge);
        lines.stream().filter(line -> line.series().mark() == Mark.PATH).forEach(this::captionPath);
    }

    private void paint(Polyline line) {
        Pen pen = Pen.of(line.series(), palette);
        graphics.setColor(pen.colour());
        graphics.setStroke(pen.stroke());
        switch (line.series().mark()) {
            case AREA -> polygon(line, pen);
            case CELLS -> cells(line);
            case POINTS -> dots(line, line.visible(), Pen.LARGE_DOT);
            case RING -> line.visible().forEach(k -> graphics.draw(Pen.dot(line.x()[k], line.y()[k], RING)));
            case GUIDE, EDGE -> stroke(line);
            case LINE, DASHED -> {
                stroke(line);
                dots(line, line.visible().filter(line::isIsolated), Pen.SMALL_DOT / 2);
            }
            case TRACE -> trace(line);
            case PATH -> {
                trace(line);
                line.arrows(ARROW_SPACING).forEach(arrow -> arrowhead(arrow.x2(), arrow.y2(), arrow.angle()));
            }
            case LIMIT -> {
                stroke(line);
                line.segments().forEach(this::hatch);
            }
        }
    }

    private void stroke(Polyline line) {
        var path = new Path2D.Double();
        double x = Double.NaN;
        double y = Double.NaN;
        for (LineSegment segment : line.segments()) {
            if (segment.x1() != x || segment.y1() != y) {
                path.moveTo(segment.x1(), segment.y1());
            }
            x = segment.x2();
            y = segment.y2();
            path.lineTo(x, y);
        }
        graphics.draw(path);
    }

    private void trace(Polyline line) {
        stroke(line);
        boolean few = line.pointsInSight() <= MOST_DOTS;
        dots(line, line.visible().filter(k -> few || line.isIsolated(k)), Pen.SMALL_DOT);
    }

    private void dots(Polyline line, IntStream vertices, double radius) {
        vertices.forEach(k -> graphics.fill(Pen.dot(line.x()[k], line.y()[k], radius)));
    }

    private void polygon(Polyline line, Pen pen) {
        int[] corners = IntStream.range(0, line.size()).filter(line::isPlaced).toArray();
        if (corners.length == 0) {
            return;
        }
        var polygon = new Path2D.Double();
        polygon.moveTo(line.x()[corners[0]], line.y()[corners[0]]);
        IntStream.of(corners).forEach(k -> polygon.lineTo(line.x()[k], line.y()[k]));
        polygon.closePath();
        graphics.draw(polygon);
        graphics.setColor(pen.fill());
        graphics.fill(polygon);
    }

    private void cells(Polyline line) {
        var cell = new Rectangle2D.Double();
        for (int k = 0; k + 1 < line.size(); k += 2) {
            cell.setFrameFromDiagonal(line.x()[k], line.y()[k], line.x()[k + 1], line.y()[k + 1]);
            graphics.fill(cell);
        }
    }

    /** Pixels count downwards, so the right of the direction (u, v) is (−v, u). The strokes lean backwards. */
    private void hatch(LineSegment segment) {
        double u = HATCH * Math.cos(segment.angle());
        double v = HATCH * Math.sin(segment.angle());
        graphics.setStroke(Pen.THIN);
        for (double distance = HATCH_SPACING / 2; distance < segment.length(); distance += HATCH_SPACING) {
            double x = segment.x(distance / segment.length());
            double y = segment.y(distance / segment.length());
            graphics.draw(new Line2D.Double(x, y, x - v - u, y + u - v));
        }
    }

    private void arrowhead(double x, double y, double angle) {
        var head = new Path2D.Double();
        head.moveTo(ARROW, 0);
        head.lineTo(-ARROW, ARROW - 0.5);
        head.lineTo(-ARROW / 2, 0);
        head.lineTo(-ARROW, 0.5 - ARROW);
        head.closePath();
        var place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(angle);
        graphics.fill(place.createTransformedShape(head));
    }

    private void captionEdge(Polyline line) {
        Series series = line.series();
        captions.along(
                line.segments().get(0),
                series.mark() == Mark.LIMIT ? HATCH + 1 : 2,
                series.label(),
                series.colour() == Series.NEUTRAL ? new Color(palette.text()) : colour(line));
    }

    private void captionRing(Polyline line) {
        if (line.isVisible(0)) {
            captions.beside(line.x()[0], line.y()[0], line.series().label(), new Color(palette.text()));
        } else if (line.isPlaced(0)) {
            pointTo(line, 0, line.series().label() + " is at ");
        }
    }

    /** Says where a path starts if that is out of sight, or where it ends if all of it is. */
    private void captionPath(Polyline line) {
        if (!line.isPlaced(0) || line.isVisible(0)) {
            return;
        }
        if (!line.segments().isEmpty()) {
            LineSegment entry = line.segments().get(0);
            double share = ENTRY / entry.length();
            var inwards = new LineSegment(entry.x1(), entry.y1(), entry.x(share), entry.y(share));
            String text = "from " + coordinates(line, 0);
            if (!Double.isFinite(share) || !captions.along(inwards, ARROW, text, colour(line))) {
                captions.beside(entry.x1(), entry.y1(), text, colour(line));
            }
        } else if (line.isPlaced(line.size() - 1)) {
            pointTo(line, line.size() - 1, "at ");
        }
    }

    /** Draws an arrow at the border, towards a vertex that is out of sight. */
    private void pointTo(Polyline line, int vertex, String words) {
        new LineSegment(area.middleX(), area.middleY(), line.x()[vertex], line.y()[vertex])
                .within(area)
                .ifPresent(ray -> {
                    double share = 1 - RING / ray.length();
                    graphics.setColor(colour(line));
                    arrowhead(ray.x(share), ray.y(share), ray.angle());
                    captions.beside(ray.x(share), ray.y(share), words + coordinates(line, vertex), colour(line));
                });
    }

    private Color colour(Polyline line) {
        return Pen.of(line.series(), palette).colour();
    }

    private static String coordinates(Polyline line, int vertex) {
        int point = line.points()[vertex];
        return "(" + brief(line.series().x()[point]) + ", "
                + brief(line.series().y()[point]) + ")";
    }

    private static String brief(double value) {
        return Style.VALUE.format(new BigDecimal(value, CAPTION_DIGITS).doubleValue());
    }
}
