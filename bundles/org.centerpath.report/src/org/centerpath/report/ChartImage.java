package org.centerpath.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.centerpath.report.plot.Picture;

/** Draws a chart as pixels. Drawing needs fonts, but no display if {@code java.awt.headless} is set. */
public final class ChartImage {
    private ChartImage() {}

    /**
     * Draws a chart without its title.
     *
     * @param zoom the pixels to each unit of width and height
     */
    public static BufferedImage draw(Chart chart, Palette palette, int width, int height, double zoom) {
        return Picture.of(chart, palette, width, height, zoom).image();
    }

    /** Draws a chart as {@link #draw} does, and returns it as a PNG file. */
    public static byte[] png(Chart chart, Palette palette, int width, int height, double zoom) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(draw(chart, palette, width, height, zoom), "png", out);
        }
        return bytes.toByteArray();
    }
}
