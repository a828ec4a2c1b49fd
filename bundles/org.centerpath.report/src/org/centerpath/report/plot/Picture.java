package org.centerpath.report.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import org.centerpath.report.Chart;
import org.centerpath.report.Palette;
import org.centerpath.report.internal.Plotter;

/** A chart as it was drawn, for the screen, an export or a report: its image, and where its points lie. */
public record Picture(BufferedImage image, Plot plot) {
    /**
     * Draws a chart without its title.
     *
     * @param density the image's pixels to each unit of width and height. The plot is measured in those units
     */
    public static Picture of(Chart chart, Palette palette, int width, int height, double density) {
        var image = new BufferedImage(
                (int) Math.ceil(width * density), (int) Math.ceil(height * density), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setColor(new Color(palette.background()));
            graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
            graphics.scale(density, density);
            return new Picture(image, new Plotter(chart, palette).draw(graphics, width, height));
        } finally {
            graphics.dispose();
        }
    }
}
