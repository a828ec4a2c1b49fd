package org.centerpath.ui.tests;

import java.util.List;
import java.util.Optional;
import org.centerpath.report.Series;
import org.centerpath.report.plot.Plot;
import org.centerpath.report.plot.PlotArea;
import org.centerpath.ui.results.ChartPane;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/** Works a chart with the mouse, and reads what it has drawn. */
record ChartUser(Canvas canvas) {
    /** The chart of a view, once it has a series with this label. */
    static ChartUser of(String viewId, String label) {
        Workbench.await(() -> Views.legend(viewId).contains(label));
        return new ChartUser(Views.widgets(viewId, Canvas.class).stream()
                .filter(canvas -> canvas.getData(ChartPane.PLOT) != null)
                .findFirst()
                .orElseThrow());
    }

    Plot plot() {
        Workbench.await(() -> canvas.getData(ChartPane.PLOT) != null);
        return (Plot) canvas.getData(ChartPane.PLOT);
    }

    PlotArea area() {
        return plot().area();
    }

    /** The left, right, bottom and top of what is shown. */
    List<Double> ranges() {
        return ranges(area());
    }

    static List<Double> ranges(PlotArea area) {
        return List.of(area.x().from(), area.x().to(), area.y().from(), area.y().to());
    }

    List<Series> series(Series.Mark mark) {
        return plot().chart().series().stream()
                .filter(series -> series.mark() == mark)
                .toList();
    }

    List<String> labels(Series.Mark mark) {
        return series(mark).stream().map(series -> series.label()).toList();
    }

    Point pixel(double x, double y) {
        return new Point((int) Math.round(area().across().applyAsDouble(x)), (int)
                Math.round(area().up().applyAsDouble(y)));
    }

    /** Moves the pointer to a place, and gives the text that the chart last painted at the pointer. */
    List<String> hover(double x, double y) {
        send(SWT.MouseMove, pixel(x, y), SWT.NONE);
        canvas.update();
        return Optional.ofNullable((List<?>) canvas.getData(ChartPane.READOUT)).stream()
                .flatMap(lines ->
                        Views.unnumbered(lines.stream().map(String::valueOf).toList()).stream())
                .toList();
    }

    void click(double x, double y) {
        drag(pixel(x, y), pixel(x, y), SWT.NONE);
    }

    void drag(Point from, Point to, int modifiers) {
        send(SWT.MouseDown, from, modifiers);
        send(SWT.MouseMove, to, modifiers);
        send(SWT.MouseUp, to, modifiers);
    }

    /** Sends an event of the first button, or of one notch of the wheel away from the user. */
    void send(int type, Point at, int modifiers) {
        var event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = 1;
        event.count = type == SWT.MouseVerticalWheel ? 3 : 1;
        event.stateMask = modifiers;
        canvas.notifyListeners(type, event);
    }
}
