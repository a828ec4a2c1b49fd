package org.centerpath.report.internal;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.centerpath.report.Chart;
import org.centerpath.report.Palette;
import org.centerpath.report.Series;
import org.centerpath.report.plot.Plot;
import org.centerpath.report.plot.PlotArea;
import org.centerpath.report.plot.Scales;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleInsets;

/** Draws a chart. JFreeChart lays out the axes and the legend, and the series are painted in the area that is left. */
public final class Plotter {
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    static final Font SMALL_FONT = FONT.deriveFont(11f);

    private static final int LONGEST_LABEL = 70;
    private static final int GRID_ALPHA = 28;

    private final Chart chart;
    private final Palette palette;

    public Plotter(Chart chart, Palette palette) {
        this.chart = Scales.fitted(chart);
        this.palette = palette;
    }

    /** Draws the chart at this size, and tells where its points lie. */
    public Plot draw(Graphics2D graphics, int width, int height) {
        var layout = new ChartRenderingInfo(null);
        frame().draw(graphics, new Rectangle(width, height), layout);
        Rectangle2D data = layout.getPlotInfo().getDataArea();
        Plot plot = Plot.of(
                chart, new PlotArea(chart.x(), chart.y(), data.getX(), data.getY(), data.getWidth(), data.getHeight()));
        graphics.clip(data);
        new SeriesPainter(graphics, plot.area(), palette).paint(plot.lines());
        return plot;
    }

    private JFreeChart frame() {
        var text = new Color(palette.text());
        var background = new Color(palette.background());
        // A plot draws its grid only if it has a renderer.
        var plot = new XYPlot(
                null, new TickedAxis(chart.x(), text), new TickedAxis(chart.y(), text), new XYLineAndShapeRenderer());
        plot.setBackgroundPaint(background);
        plot.setInsets(new RectangleInsets(2, 2, 0, 8));
        plot.setOutlinePaint(Pen.faded(text, 2 * GRID_ALPHA));
        plot.setDomainGridlinePaint(Pen.faded(text, GRID_ALPHA));
        plot.setRangeGridlinePaint(Pen.faded(text, GRID_ALPHA));
        plot.setDomainGridlineStroke(Pen.THIN);
        plot.setRangeGridlineStroke(Pen.THIN);
        var entries = new LegendItemCollection();
        chart.series().stream()
                .filter(series -> !series.label().isEmpty() && !series.mark().isCaptioned())
                .forEach(series -> entries.add(entry(series)));
        plot.setFixedLegendItems(entries);
        var frame = new JFreeChart(null, FONT, plot, entries.getItemCount() > 0);
        frame.setBackgroundPaint(background);
        frame.setTextAntiAlias(true);
        frame.setPadding(new RectangleInsets(4, 0, 2, 6));
        LegendTitle legend = frame.getLegend();
        if (legend != null) {
            legend.setBackgroundPaint(background);
            legend.setItemFont(SMALL_FONT);
            legend.setItemPaint(text);
            legend.setItemLabelPadding(new RectangleInsets(0, 2, 0, 8));
            legend.setLegendItemGraphicPadding(new RectangleInsets(1, 2, 1, 2));
        }
        return frame;
    }

    private LegendItem entry(Series series) {
        String label = Captions.shortened(series.label(), LONGEST_LABEL);
        Pen pen = Pen.of(series, palette);
        Shape box = new Rectangle(-5, -5, 10, 10);
        return switch (series.mark()) {
            case AREA -> new LegendItem(label, null, null, null, box, pen.fill(), pen.stroke(), pen.colour());
            case CELLS -> new LegendItem(label, null, null, null, box, pen.colour());
            case POINTS -> new LegendItem(label, null, null, null, Pen.dot(0, 0, Pen.LARGE_DOT), pen.colour());
            default ->
                new LegendItem(label, null, null, null, new Line2D.Double(-8, 0, 8, 0), pen.stroke(), pen.colour());
        };
    }
}
