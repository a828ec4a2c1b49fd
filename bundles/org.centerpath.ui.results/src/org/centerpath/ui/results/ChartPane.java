package org.centerpath.ui.results;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.centerpath.report.Chart;
import org.centerpath.report.ChartImage;
import org.centerpath.report.Palette;
import org.centerpath.report.plot.Figure;
import org.centerpath.report.plot.Picture;
import org.centerpath.report.plot.Plot;
import org.centerpath.report.plot.PlotArea;
import org.centerpath.ui.results.internal.ChartNavigator;
import org.centerpath.ui.results.internal.ChartOverlay;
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
 * Shows a chart in the theme's colours, with zooming, panning and the values under the pointer. The chart is computed
 * and drawn in the background, and of the requests that arrive meanwhile only the last is served. The control's data is
 * the chart on show.
 */
public final class ChartPane {
    /** The key of the control's data that tells where the chart's points lie: a {@link Plot}, if one is drawn. */
    public static final String PLOT = "plot";
    /** The key of the control's data that holds the lines of text at the pointer. */
    public static final String READOUT = "readout";

    private static final int LEAST_PIXELS = 60;
    private static final int MARGIN = 16;
    /** An export is the chart on the screen, magnified by a whole factor to at least this width in pixels. */
    private static final double EXPORT_WIDTH = 1600;

    static {
        // Java2D draws off screen. A second windowing toolkit beside SWT would hang on macOS.
        System.setProperty("java.awt.headless", "true");
    }

    private final Canvas canvas;
    private final ChartNavigator navigator;
    private final ContextMenu menu;
    private final BackgroundJob drawing = BackgroundJob.hidden(
            reason -> finish(Optional.empty(), Optional.empty(), "The chart could not be drawn. " + reason));
    private Optional<Supplier<Figure>> source = Optional.empty();
    private Consumer<Chart> drawnListener = chart -> {};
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
        navigator = new ChartNavigator(canvas, this::request);
        menu = new ContextMenu(canvas, site)
                .add("&Export Chart...", this::isDrawn, this::export)
                .add("Zoom &In\t+", this::isDrawn, () -> navigator.magnify(ChartNavigator.ZOOM_STEP))
                .add("Zoom &Out\t-", this::isDrawn, () -> navigator.magnify(1 / ChartNavigator.ZOOM_STEP))
                .add("&Reset Zoom\tHome", () -> navigator.zoom().isPresent(), this::resetZoom);
    }

    public Control control() {
        return canvas;
    }

    /**
     * Shows a chart. A zoom stays while the axes have the same labels and scales.
     *
     * @param chart is called on a background thread
     * @param emptyText stands in for a chart with nothing in it
     */
    public void show(Supplier<Chart> chart, String emptyText) {
        showFigure(() -> Figure.of(chart.get()), emptyText);
    }

    /** Like {@link #show}, for a chart whose detail depends on the part that is shown. */
    public void showFigure(Supplier<Figure> figure, String emptyText) {
        source = Optional.of(figure);
        whenEmpty = emptyText;
        request();
    }

    public void resetZoom() {
        navigator.resetZoom();
    }

    /** Adds an item to the context menu that widens the chart to hold its paths from their starts. */
    public void offerWholePaths() {
        menu.add(
                "Show Whole &Paths",
                () -> navigator.plot().filter(plot -> plot.hasPaths()).isPresent(),
                () -> navigator.plot().map(plot -> plot.aroundPaths()).ifPresent(navigator::show));
    }

    /** Tells a listener of each point that the user clicks. */
    public void onClick(Consumer<Plot.Hit> listener) {
        navigator.onClick(listener);
    }

    /** Tells a listener of each chart as it comes on show. */
    public void onDrawn(Consumer<Chart> listener) {
        drawnListener = listener;
    }

    /** Asks for a file, and exports the chart to it. */
    public void export() {
        if (isDrawn()) {
            FileDialogs.save(canvas.getShell(), "Export Chart", "chart", "png").ifPresent(this::exportTo);
        }
    }

    /** Writes the chart as PNG, on white, with the ranges, ticks and captions that it has on the screen. */
    public void exportTo(Path file) {
        Point size = imageSize;
        double density = Math.max(2, Math.ceil(EXPORT_WIDTH / size.x));
        navigator
                .plot()
                .ifPresent(plot -> FileDialogs.write(
                        file, out -> out.write(ChartImage.png(plot.chart(), Palette.LIGHT, size.x, size.y, density))));
    }

    private boolean isDrawn() {
        return navigator.plot().isPresent();
    }

    private void request() {
        Point size = canvas.getSize();
        outdated = drawing.isBusy();
        if (outdated || source.isEmpty() || Math.min(size.x, size.y) < LEAST_PIXELS) {
            return;
        }
        palette = Colours.palette(canvas);
        Palette colours = palette;
        Supplier<Figure> supplier = source.get();
        Optional<PlotArea> zoom = navigator.zoom();
        String emptyText = whenEmpty;
        double density = canvas.getMonitor().getZoom() / 100.0;
        drawing.start("Drawing a chart", cancellation -> {
            Figure figure = supplier.get();
            Chart chart = zoom.map(figure::within).orElse(figure.whole());
            Optional<Picture> picture = figure.whole().isEmpty()
                    ? Optional.empty()
                    : Optional.of(Picture.of(chart, colours, size.x, size.y, density));
            Optional<ImageData> pixels = picture.map(drawn -> pixels(drawn.image()));
            return () -> {
                // A zoom, a new size or a new theme draws the same figure again, without computing it.
                source = source.map(latest -> latest == supplier ? () -> figure : latest);
                canvas.setData(chart);
                imageSize = size;
                finish(pixels, picture.map(drawn -> drawn.plot()), emptyText);
                drawnListener.accept(chart);
            };
        });
    }

    private void finish(Optional<ImageData> pixels, Optional<Plot> plot, String text) {
        replace(pixels.isPresent() ? new Image(canvas.getDisplay(), pixels.get()) : null);
        navigator.setPlot(plot);
        canvas.setData(PLOT, plot.isPresent() ? plot.get() : null);
        message = text;
        canvas.redraw();
        if (outdated) {
            request();
        }
    }

    private static ImageData pixels(BufferedImage drawn) {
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
            var overlay = new ChartOverlay(canvas, navigator);
            canvas.setData(
                    READOUT,
                    navigator
                            .plot()
                            .map(plot -> overlay.paint(gc, plot, palette))
                            .orElse(List.of()));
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
