package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.centerpath.report.Axis;
import org.centerpath.report.Chart;
import org.centerpath.report.ChartImage;
import org.centerpath.report.Palette;
import org.centerpath.report.Series;
import org.centerpath.ui.results.ChartPane;
import org.centerpath.ui.results.ResultViews;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pane that every chart is shown in. */
final class ChartPaneTest {
    private static final Chart CHART = new Chart(
            "",
            Axis.linear("x"),
            Axis.linear("y"),
            List.of(new Series("run", Series.Mark.TRACE, 0, new double[] {0, 1, 2}, new double[] {5, 3, 4})));

    private final Shell shell = new Shell(Workbench.window().getShell());
    private final AtomicInteger computations = new AtomicInteger();
    private final ChartPane pane;
    private final ChartUser chart;

    ChartPaneTest() throws PartInitException {
        shell.setLayout(new GridLayout());
        pane = new ChartPane(shell, Workbench.page().showView(ResultViews.CHART).getSite());
        chart = new ChartUser((Canvas) pane.control());
        shell.setSize(420, 300);
        shell.setVisible(true);
        pane.show(
                () -> {
                    computations.incrementAndGet();
                    return CHART;
                },
                "");
    }

    @AfterEach
    void close() {
        shell.dispose();
    }

    @Test
    void anExportIsTheZoomedChartAndZoomingComputesNothingAgain(@TempDir Path folder) throws IOException {
        chart.plot();
        User.press(chart.canvas(), '+');
        Workbench.await(() -> chart.area().x().from() > 0);
        Path file = folder.resolve("chart.png");

        pane.exportTo(file);

        Workbench.await(() -> Files.exists(file));
        Point size = chart.canvas().getSize();
        var zoomed = new Chart("", chart.area().x(), chart.area().y(), CHART.series());
        int density = new ImageData(file.toString()).width / size.x;
        assertArrayEquals(ChartImage.png(zoomed, Palette.LIGHT, size.x, size.y, density), Files.readAllBytes(file));
        assertEquals(1, computations.get());
    }

    @Test
    void theChartFollowsItsBackgroundToDarkAndBack() {
        chart.plot();
        for (RGB background : List.of(new RGB(40, 40, 40), new RGB(250, 250, 250))) {
            chart.canvas().setBackground(new Color(background));
            Views.expect(background, this::paintedCorner);
        }
    }

    private RGB paintedCorner() {
        var image = new Image(shell.getDisplay(), 4, 4);
        var event = new Event();
        event.gc = new GC(image);
        chart.canvas().notifyListeners(SWT.Paint, event);
        event.gc.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        return pixels.palette.getRGB(pixels.getPixel(1, 1));
    }
}
