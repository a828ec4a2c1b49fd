package org.centerpath.ui.results;

import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.report.Chart;
import org.centerpath.report.ChartImage;
import org.centerpath.report.Palette;
import org.centerpath.ui.results.internal.Colours;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPartSite;

/**
 * Shows a chart in the theme's colours. The chart is computed and drawn in the background, and of the requests that
 * arrive meanwhile only the last is served. The control's data is the chart on show.
 */
public final class ChartPane {
    private static final int LEAST_PIXELS = 60;
    private static final int MARGIN = 16;
    private static final int EXPORT_WIDTH = 800;
    private static final int EXPORT_HEIGHT = 520;

    static {
        // Java2D draws off screen. A second windowing toolkit beside SWT would hang on macOS.
        System.setProperty("java.awt.headless", "true");
    }

    private final Canvas canvas;
    private final BackgroundJob drawing =
            BackgroundJob.hidden(reason -> finish(Optional.empty(), "The chart could not be drawn. " + reason));
    private Optional<Supplier<Chart>> source = Optional.empty();
    private String whenEmpty = "";
    private String message = "";
    private @Nullable Image image;
    private Point imageSize = new Point(0, 0);
    private Palette palette = Palette.LIGHT;
    private boolean outdated;

    /** Fills its cell of a grid layout. */
    public ChartPane(Composite parent, IWorkbenchPartSite site) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> request());
        canvas.addListener(SWT.Dispose, event -> {
            drawing.cancel();
            replace(null);
        });
        new ContextMenu(canvas, site).add("&Export Chart...", this::export);
    }

    public Control control() {
        return canvas;
    }

    /**
     * Shows a chart.
     *
     * @param chart is called on a background thread
     * @param emptyText stands in for a chart with nothing in it
     */
    public void show(Supplier<Chart> chart, String emptyText) {
        source = Optional.of(chart);
        whenEmpty = emptyText;
        request();
    }

    /** Asks for a file, and writes the chart to it as PNG, on white. */
    public void export() {
        if (canvas.getData() instanceof Chart chart) {
            FileDialogs.save(canvas.getShell(), "Export Chart", "chart", "png")
                    .ifPresent(file -> FileDialogs.write(
                            file,
                            out -> out.write(ChartImage.png(chart, Palette.LIGHT, EXPORT_WIDTH, EXPORT_HEIGHT, 2))));
        }
    }

    private void request() {
        Point size = canvas.getSize();
        outdated = drawing.isBusy();
        if (outdated || source.isEmpty() || Math.min(size.x, size.y) < LEAST_PIXELS) {
            return;
        }
        palette = Colours.palette(canvas);
        Palette colours = palette;
        Supplier<Chart> supplier = source.get();
        double zoom = canvas.getMonitor().getZoom() / 100.0;
        drawing.start("Drawing a chart", cancellation -> {
            Chart chart = supplier.get();
            Optional<ImageData> pixels =
                    chart.isEmpty() ? Optional.empty() : Optional.of(draw(chart, colours, size, zoom));
            return () -> {
                canvas.setData(chart);
                imageSize = size;
                finish(pixels, whenEmpty);
            };
        });
    }

    private void finish(Optional<ImageData> pixels, String text) {
        replace(pixels.isPresent() ? new Image(canvas.getDisplay(), pixels.get()) : null);
        message = text;
        canvas.redraw();
        if (outdated) {
            request();
        }
    }

    private static ImageData draw(Chart chart, Palette palette, Point size, double zoom) {
        BufferedImage drawn = ChartImage.draw(chart, palette, size.x, size.y, zoom);
        int width = drawn.getWidth();
        int height = drawn.getHeight();
        var pixels = new ImageData(width, height, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        pixels.setPixels(0, 0, width * height, drawn.getRGB(0, 0, width, height, null, 0, width), 0);
        return pixels;
    }

    private void paint(GC gc) {
        Image drawn = image;
        if (drawn != null) {
            Rectangle bounds = drawn.getBounds();
            gc.drawImage(drawn, 0, 0, bounds.width, bounds.height, 0, 0, imageSize.x, imageSize.y);
        } else {
            var text = new TextLayout(canvas.getDisplay());
            text.setText(message);
            text.setAlignment(SWT.CENTER);
            text.setWidth(Math.max(1, canvas.getSize().x - 2 * MARGIN));
            gc.setForeground(Colours.of(palette.text()));
            text.draw(gc, MARGIN, (canvas.getSize().y - text.getBounds().height) / 2);
            text.dispose();
        }
        if (!palette.equals(Colours.palette(canvas))) {
            request();
        }
    }

    private void replace(@Nullable Image drawn) {
        if (image != null) {
            image.dispose();
        }
        image = drawn;
    }
}
