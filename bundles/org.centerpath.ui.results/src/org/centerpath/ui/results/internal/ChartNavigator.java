package org.centerpath.ui.results.internal;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.centerpath.report.plot.LineSegment;
import org.centerpath.report.plot.Plot;
import org.centerpath.report.plot.PlotArea;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/** Turns the mouse and the keys on a chart into zooming, panning, hovering and clicks on points. */
public final class ChartNavigator {
    /** The magnification of one notch of the wheel or one key. */
    public static final double ZOOM_STEP = 1.4;

    /** A wheel scrolls by this many lines at a time, and a touchpad by fewer. */
    private static final double LINES_IN_NOTCH = 3;
    /** An arrow key pans by this share of the chart. */
    private static final double PAN_STEP = 0.15;
    /** The pointer must move this many pixels for a press to be a drag, and not a click. */
    private static final int LEAST_DRAG = 4;

    private final Canvas canvas;
    private final Runnable zoomChanged;
    private Consumer<Plot.Hit> clicked = hit -> {};
    private Optional<Plot> plot = Optional.empty();
    private Optional<PlotArea> zoom = Optional.empty();
    private Optional<Point> pointer = Optional.empty();
    private Optional<Press> press = Optional.empty();
    private boolean isDragging;

    /** Where the button went down, and what was shown then. */
    private record Press(int x, int y, PlotArea area, boolean drawsBox) {}

    public ChartNavigator(Canvas canvas, Runnable zoomChanged) {
        this.canvas = canvas;
        this.zoomChanged = zoomChanged;
        canvas.addListener(SWT.MouseDown, event -> pressed(event));
        canvas.addListener(SWT.MouseEnter, event -> moved(event.x, event.y));
        canvas.addListener(SWT.MouseMove, event -> moved(event.x, event.y));
        canvas.addListener(SWT.MouseUp, event -> released());
        canvas.addListener(SWT.MouseDoubleClick, event -> resetZoom());
        canvas.addListener(SWT.MouseExit, event -> {
            pointer = Optional.empty();
            canvas.redraw();
        });
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            double notches = Math.max(-1, Math.min(1, event.count / LINES_IN_NOTCH));
            change(area -> area.zoomed(event.x, event.y, Math.pow(ZOOM_STEP, notches)));
            event.doit = false;
        });
        canvas.addListener(SWT.KeyDown, event -> typed(event));
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
    }

    public void onClick(Consumer<Plot.Hit> listener) {
        clicked = listener;
    }

    /** Takes note of what has been drawn. A zoom ends if the chart now has other quantities or scales. */
    public void setPlot(Optional<Plot> drawn) {
        plot = drawn;
        zoom = zoom.filter(area -> drawn.filter(now -> area.suits(now.chart())).isPresent());
    }

    /** What is on the screen. */
    public Optional<Plot> plot() {
        return plot;
    }

    /** The ranges that the user has asked for, which may not be drawn yet, or nothing for the whole chart. */
    public Optional<PlotArea> zoom() {
        return zoom;
    }

    /** Where the pointer is, if it is over the chart. */
    Optional<Point> pointer() {
        return pointer;
    }

    /** The point under the pointer. */
    Optional<Plot.Hit> hit() {
        return pointer.filter(at -> !isDragging).flatMap(at -> plot.flatMap(drawn -> drawn.hit(at.x, at.y)));
    }

    /** The diagonal of the box that is being dragged. */
    Optional<LineSegment> box() {
        return press.filter(start -> isDragging && start.drawsBox())
                .flatMap(start -> pointer.map(at -> new LineSegment(start.x(), start.y(), at.x, at.y)));
    }

    public void resetZoom() {
        if (zoom.isPresent()) {
            zoom = Optional.empty();
            zoomChanged.run();
        }
    }

    /** Magnifies round the middle of the chart. */
    public void magnify(double factor) {
        change(area -> area.zoomed(area.middleX(), area.middleY(), factor));
    }

    public void show(PlotArea area) {
        zoom = Optional.of(area);
        zoomChanged.run();
    }

    private void change(UnaryOperator<PlotArea> gesture) {
        area().map(gesture).ifPresent(this::show);
    }

    /** Gestures build on the last that was made, even if the drawing has not caught up with it. */
    private Optional<PlotArea> area() {
        return plot.map(drawn ->
                zoom.map(wanted -> drawn.area().over(wanted.x(), wanted.y())).orElse(drawn.area()));
    }

    private void pressed(Event event) {
        canvas.setFocus();
        pointer = Optional.of(new Point(event.x, event.y));
        isDragging = false;
        press = area().filter(area -> event.button == 1 && event.count < 2)
                .map(area -> new Press(event.x, event.y, area, (event.stateMask & SWT.SHIFT) != 0));
    }

    private void moved(int x, int y) {
        pointer = Optional.of(new Point(x, y));
        press.ifPresent(start -> {
            isDragging |= Math.hypot(x - start.x(), y - start.y()) >= LEAST_DRAG;
            if (isDragging && !start.drawsBox()) {
                show(start.area().panned(x - start.x(), y - start.y()));
            }
        });
        canvas.redraw();
    }

    private void released() {
        Optional<Plot.Hit> hit = press.flatMap(start -> hit());
        box().filter(box -> Math.min(Math.abs(box.x2() - box.x1()), Math.abs(box.y2() - box.y1())) >= LEAST_DRAG)
                .ifPresent(box -> change(area -> area.boxed(box)));
        press = Optional.empty();
        isDragging = false;
        canvas.redraw();
        hit.ifPresent(clicked);
    }

    private void typed(Event event) {
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> magnify(ZOOM_STEP);
            case '-' -> magnify(1 / ZOOM_STEP);
            case SWT.HOME, SWT.ESC, '0' -> resetZoom();
            case SWT.ARROW_LEFT -> pan(PAN_STEP, 0);
            case SWT.ARROW_RIGHT -> pan(-PAN_STEP, 0);
            case SWT.ARROW_UP -> pan(0, PAN_STEP);
            case SWT.ARROW_DOWN -> pan(0, -PAN_STEP);
            default -> {
                return;
            }
        }
        // GTK would go on to move the focus with an arrow key.
        event.doit = false;
    }

    private void pan(double across, double down) {
        change(area -> area.panned(across * area.width(), down * area.height()));
    }
}
