package org.centerpath.report.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.stream.IntStream;
import org.centerpath.report.Chart;
import org.centerpath.report.Palette;
import org.centerpath.report.Series;
import org.centerpath.report.Series.Mark;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/** Turns the chart model into JFreeChart's. */
public final class Plotter {
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    private static final int MOST_DOTS = 80;
    private static final int LONGEST_LABEL = 60;
    private static final int GRID_ALPHA = 28;
    private static final int AREA_ALPHA = 48;
    private static final int GUIDE_ALPHA = 120;
    private static final Stroke THIN = new BasicStroke(1);
    private static final Stroke SOLID = new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    private static final Stroke DASHES =
            new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);

    private final Chart chart;
    private final Palette palette;
    private final XYPlot plot = new XYPlot();
    private final LegendItemCollection legend = new LegendItemCollection();

    public Plotter(Chart chart, Palette palette) {
        this.chart = chart;
        this.palette = palette;
    }

    public JFreeChart plot() {
        var text = new Color(palette.text());
        plot.setDomainAxis(Axes.of(chart.x(), text));
        plot.setRangeAxis(Axes.of(chart.y(), text));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setBackgroundPaint(new Color(palette.background()));
        plot.setOutlinePaint(faded(text, 2 * GRID_ALPHA));
        plot.setDomainGridlinePaint(faded(text, GRID_ALPHA));
        plot.setRangeGridlinePaint(faded(text, GRID_ALPHA));
        plot.setDomainGridlineStroke(THIN);
        plot.setRangeGridlineStroke(THIN);
        for (int k = 0; k < chart.series().size(); k++) {
            add(k, chart.series().get(k));
        }
        plot.setFixedLegendItems(legend);
        var drawing = new JFreeChart(null, FONT, plot, legend.getItemCount() > 0);
        drawing.setBackgroundPaint(new Color(palette.background()));
        drawing.setTextAntiAlias(true);
        drawing.setPadding(new RectangleInsets(6, 0, 2, 6));
        LegendTitle legendTitle = drawing.getLegend();
        if (legendTitle != null) {
            legendTitle.setBackgroundPaint(new Color(palette.background()));
            legendTitle.setItemFont(FONT);
            legendTitle.setItemPaint(text);
            legendTitle.setItemLabelPadding(new RectangleInsets(1, 3, 1, 10));
        }
        return drawing;
    }

    private void add(int index, Series series) {
        var colour = new Color(palette.colour(series.colour()));
        Mark mark = series.mark();
        boolean filled = mark == Mark.AREA || mark == Mark.CELLS;
        boolean dotted = mark == Mark.POINTS || mark == Mark.TRACE && series.size() <= MOST_DOTS;
        Color paint = mark == Mark.GUIDE ? faded(colour, GUIDE_ALPHA) : colour;
        Stroke stroke =
                switch (mark) {
                    case GUIDE, AREA -> THIN;
                    case DASHED -> DASHES;
                    default -> SOLID;
                };
        double radius = mark == Mark.POINTS ? 5 : 2.5;
        Shape dot = new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
        var renderer = new XYLineAndShapeRenderer(!filled && mark != Mark.POINTS, dotted);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesPaint(0, paint);
        renderer.setSeriesStroke(0, stroke);
        renderer.setSeriesShape(0, dot);
        if (mark == Mark.AREA) {
            renderer.addAnnotation(
                    new XYPolygonAnnotation(corners(series), stroke, colour, faded(colour, AREA_ALPHA)),
                    Layer.BACKGROUND);
        }
        for (int k = 0; mark == Mark.CELLS && k + 1 < series.size(); k += 2) {
            double[] x = series.x();
            double[] y = series.y();
            // XYBoxAnnotation draws nothing on an axis that runs downwards.
            double[] box = {x[k], y[k], x[k + 1], y[k], x[k + 1], y[k + 1], x[k], y[k + 1]};
            renderer.addAnnotation(new XYPolygonAnnotation(box, null, null, colour), Layer.BACKGROUND);
        }
        plot.setDataset(index, dataset(series));
        plot.setRenderer(index, renderer);
        addToLegend(series, dot, stroke, paint);
    }

    private void addToLegend(Series series, Shape dot, Stroke stroke, Color paint) {
        String label = series.label().length() > LONGEST_LABEL
                ? series.label().substring(0, LONGEST_LABEL) + "…"
                : series.label();
        if (!label.isEmpty()) {
            Shape box = new Rectangle(-5, -5, 10, 10);
            legend.add(
                    switch (series.mark()) {
                        case AREA ->
                            new LegendItem(label, null, null, null, box, faded(paint, AREA_ALPHA), THIN, paint);
                        case CELLS -> new LegendItem(label, null, null, null, box, paint);
                        case POINTS -> new LegendItem(label, null, null, null, dot, paint);
                        default ->
                            new LegendItem(label, null, null, null, new Line2D.Double(-9, 0, 9, 0), stroke, paint);
                    });
        }
    }

    private XYDataset dataset(Series series) {
        double[] x = series.x().clone();
        double[] y = series.y().clone();
        for (int k = 0; k < x.length; k++) {
            if (!chart.admits(x[k], y[k])) {
                x[k] = Double.NaN;
                y[k] = Double.NaN;
            }
        }
        var dataset = new DefaultXYDataset();
        dataset.addSeries(series.label(), new double[][] {x, y});
        return dataset;
    }

    private static double[] corners(Series polygon) {
        return IntStream.range(0, 2 * polygon.size())
                .mapToDouble(k -> (k % 2 == 0 ? polygon.x() : polygon.y())[k / 2])
                .toArray();
    }

    private static Color faded(Color colour, int alpha) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
    }
}
