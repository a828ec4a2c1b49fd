package org.centerpath.report.internal;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.centerpath.report.Axis;
import org.centerpath.report.plot.Scales;
import org.centerpath.report.plot.Ticks;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** An axis for JFreeChart that runs over the {@link Scales coordinates} of a scale, and is marked by {@link Ticks}. */
final class TickedAxis extends NumberAxis {
    private static final long serialVersionUID = 1;

    /** The least pixels between two labels, side by side and one above the other. */
    private static final int GAP_ACROSS = 24;

    private static final int GAP_UP = 10;

    private final transient Axis model;

    /** The model must have a fixed range. */
    TickedAxis(Axis model, Color text) {
        super(model.label());
        this.model = model;
        double from = Scales.coordinate(model, model.from());
        double to = Scales.coordinate(model, model.to());
        setRange(Math.min(from, to), Math.max(from, to));
        setInverted(from > to);
        setLabelFont(Plotter.FONT);
        setLabelPaint(text);
        setLabelInsets(new RectangleInsets(1, 2, 2, 2));
        setTickLabelFont(Plotter.SMALL_FONT);
        setTickLabelPaint(text);
        setTickLabelInsets(new RectangleInsets(3, 4, 1, 4));
        setAxisLineVisible(false);
        setTickMarksVisible(false);
    }

    @Override
    @NonNullByDefault({})
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        FontMetrics font = graphics.getFontMetrics(getTickLabelFont());
        boolean across = RectangleEdge.isTopOrBottom(edge);
        TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<Ticks.Tick> ticks = across
                ? Ticks.of(model, area.getWidth(), label -> font.stringWidth(label) + GAP_ACROSS)
                : Ticks.of(model, area.getHeight(), label -> font.getHeight() + GAP_UP);
        return ticks.stream()
                .map(tick -> new NumberTick(Scales.coordinate(model, tick.value()), tick.label(), anchor, anchor, 0))
                .toList();
    }
}
