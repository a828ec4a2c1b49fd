package org.centerpath.ui.help.internal;

import org.eclipse.swt.graphics.Color;

/**
 * The colours of a page.
 *
 * @param shade lies behind code and the headings of tables
 * @param found lies behind the words that a search has found
 */
record PageColours(Color text, Color caption, Color link, Color shade, Color rule, Color selection, Color found) {
    private static final PageColours ON_LIGHT = new PageColours(
            new Color(31, 35, 40),
            new Color(89, 99, 110),
            new Color(9, 95, 200),
            new Color(241, 243, 246),
            new Color(212, 218, 225),
            new Color(184, 214, 251),
            new Color(255, 233, 140));
    private static final PageColours ON_DARK = new PageColours(
            new Color(230, 232, 235),
            new Color(170, 177, 186),
            new Color(121, 188, 255),
            new Color(62, 62, 62),
            new Color(84, 84, 84),
            new Color(38, 84, 148),
            new Color(108, 86, 10));

    /** The colours that suit the background that the theme has given the page. */
    static PageColours on(Color background) {
        return background.getRGB().getHSB()[2] < 0.5 ? ON_DARK : ON_LIGHT;
    }
}
