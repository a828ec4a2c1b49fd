package org.centerpath.report;

/** The colours of a chart, as 0xRRGGBB. The hues begin with Okabe and Ito's, which colour-blind readers tell apart. */
public record Palette(int background) {
    public static final Palette LIGHT = new Palette(0xFFFFFF);

    private static final int[] ON_LIGHT = {
        0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xC98A00, 0x6B8E00, 0x6F4BB8, 0x7A6A53
    };
    private static final int[] ON_DARK = {0x56B4E9, 0xFF8A47, 0x2FCB9F, 0xE59BC4, 0xF0C542, 0xB5D94A, 0xB79AF0, 0xBFAE96
    };

    public boolean isDark() {
        return (background >> 16 & 0xFF) + (background >> 8 & 0xFF) + (background & 0xFF) < 3 * 128;
    }

    public int text() {
        return isDark() ? 0xDDDDDD : 0x30343A;
    }

    /** The colour with this index in a {@link Series}. */
    public int colour(int index) {
        if (index == Series.NEUTRAL) {
            return isDark() ? 0xA5AEB8 : 0x66707C;
        }
        int[] hues = isDark() ? ON_DARK : ON_LIGHT;
        return hues[Math.floorMod(index, hues.length)];
    }
}
