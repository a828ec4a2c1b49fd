package org.centerpath.ui.results.internal;

import org.centerpath.report.Palette;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** Converts between a chart's colours and SWT's. */
public final class Colours {
    private Colours() {}

    /** The palette that suits the background that the theme gave a control. */
    public static Palette palette(Control control) {
        Color background = control.getBackground();
        return new Palette(background.getRed() << 16 | background.getGreen() << 8 | background.getBlue());
    }

    public static Color of(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
