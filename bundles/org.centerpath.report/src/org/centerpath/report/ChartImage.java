package org.centerpath.report;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.centerpath.report.internal.Plotter;

/** Draws a chart as pixels. Drawing needs fonts, but no display if {@code java.awt.headless} is set. */
public final class ChartImage {
    private ChartImage() {}

    /**
     * Draws a chart without its title.
     *
     * @param zoom the pixels to each unit of width and height
     */
    public static BufferedImage draw(Chart chart, Palette palette, int width, int height, double zoom) {
        var image = new BufferedImage(
                (int) Math.ceil(width * zoom), (int) Math.ceil(height * zoom), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setColor(new Color(palette.background()));
            graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
            graphics.scale(zoom, zoom);
            new Plotter(chart, palette).plot().draw(graphics, new Rectangle(width, height));
        } finally {
            graphics.dispose();
        }
        return image;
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
