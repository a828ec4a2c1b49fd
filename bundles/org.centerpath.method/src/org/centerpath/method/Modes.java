package org.centerpath.method;

import org.centerpath.core.Options;

/** Reads the option {@code mode}, and the options whose value {@code auto} depends on it. */
public final class Modes {
    private Modes() {}

    /** Whether the method runs as published, and not with its practical long steps. */
    public static boolean isPaper(Options options) {
        return "paper".equals(options.text("mode"));
    }

    /** The value of a choice, with {@code auto} replaced by the default of the chosen mode. */
    public static String choice(Options options, String key, String paperDefault, String practicalDefault) {
        String modeDefault = isPaper(options) ? paperDefault : practicalDefault;
        return "auto".equals(options.text(key)) ? modeDefault : options.text(key);
    }
}
