package org.centerpath.ui.results.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.centerpath.report.Palette;
import org.centerpath.report.Series;
import org.centerpath.report.TextTable;
import org.centerpath.report.plot.LineSegment;
import org.centerpath.report.plot.Plot;
import org.centerpath.report.plot.PlotArea;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;

/**
 * Paints what follows the pointer on top of a chart's image: the values of a point, the box that is being dragged, and
 * a hint of the gestures. None of it needs the chart to be drawn again, and none of it is exported.
 */
public record ChartOverlay(Canvas canvas, ChartNavigator navigator) {
    private static final int RING = 6;
    private static final int PADDING = 5;
    /** The pixels between the pointer and the values. */
    private static final int OFFSET = 16;
    /** The hint is level with the horizontal axis's label, this many pixels below the axis, if there is room. */
    private static final int HINT_DROP = 17;

    /** Paints the overlay, and returns the values that it shows. */
    public List<String> paint(GC gc, Plot plot, Palette palette) {
        gc.setAntialias(SWT.ON);
        gc.setBackground(Colours.of(palette.background()));
        gc.setForeground(Colours.of(palette.colour(Series.NEUTRAL)));
        paintHint(gc, plot.area());
        navigator.box().ifPresent(box -> paintBox(gc, box));
        Optional<Plot.Hit> hit = navigator.hit();
        List<String> lines = hit.map(plot::readout).orElse(List.of());
        hit.ifPresent(point -> {
            gc.setForeground(Colours.of(palette.colour(point.series().colour())));
            if (plot.area().contains(point.x(), point.y())) {
                gc.setLineWidth(2);
                gc.drawOval((int) Math.round(point.x()) - RING, (int) Math.round(point.y()) - RING, 2 * RING, 2 * RING);
            }
            navigator.pointer().ifPresent(pointer -> paintValues(gc, lines, pointer, palette));
        });
        return lines;
    }

    private void paintHint(GC gc, PlotArea area) {
        boolean hasKeys = canvas.isFocusControl() && navigator.pointer().isEmpty();
        String hint = hasKeys ? "+ − zoom, arrows pan" : "Scroll zooms, drag pans";
        if (navigator.zoom().isPresent()) {
            hint = hasKeys ? "Home resets the zoom" : "Double-click resets";
        } else if (!hasKeys && navigator.pointer().isEmpty()) {
            return;
        }
        Point size = gc.stringExtent(hint);
        boolean hasRoom = size.x < (area.width() - gc.stringExtent(area.x().label()).x) / 2;
        gc.drawString(hint, (int) area.right() - size.x - 1, (int) area.bottom() + (hasRoom ? HINT_DROP : -size.y - 1));
    }

    private static void paintBox(GC gc, LineSegment box) {
        gc.drawRectangle((int) box.x1(), (int) box.y1(), (int) (box.x2() - box.x1()), (int) (box.y2() - box.y1()));
    }

    /** The values go below the pointer and to its right, or on the other side where the canvas ends. */
    private void paintValues(GC gc, List<String> lines, Point pointer, Palette palette) {
        Point size = canvas.getSize();
        var text = new TextLayout(canvas.getDisplay());
        text.setFont(canvas.getFont());
        text.setText(lines.stream().map(TextTable::printable).collect(Collectors.joining("\n")));
        if (text.getBounds().width > size.x - 4 * PADDING) {
            text.setWidth(Math.max(1, size.x - 4 * PADDING));
        }
        int width = text.getBounds().width + 2 * PADDING;
        int height = text.getBounds().height + 2 * PADDING;
        var frame = new Rectangle(beside(pointer.x, width, size.x), beside(pointer.y, height, size.y), width, height);
        gc.setLineWidth(1);
        gc.fillRectangle(frame);
        gc.drawRectangle(frame);
        gc.setForeground(Colours.of(palette.text()));
        text.draw(gc, frame.x + PADDING, frame.y + PADDING);
        text.dispose();
    }

    private static int beside(int pointer, int length, int limit) {
        return pointer + OFFSET + length < limit ? pointer + OFFSET : Math.max(0, pointer - OFFSET - length);
    }
}
