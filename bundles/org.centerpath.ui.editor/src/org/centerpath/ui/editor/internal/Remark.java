package org.centerpath.ui.editor.internal;

import java.util.Optional;
import org.centerpath.io.Diagnostic;

/**
 * A line of the Problems view.
 *
 * @param subject what the editor selects when the user is at this place
 * @param show takes the editor there
 */
public record Remark(boolean isError, String message, String place, Optional<Object> subject, Runnable show) {
    /** A remark about a place in a file that is not shown as text. */
    public static Remark of(boolean isError, Diagnostic diagnostic) {
        return new Remark(isError, diagnostic.message(), placeOf(diagnostic), Optional.empty(), () -> {});
    }

    public static String placeOf(Diagnostic diagnostic) {
        return diagnostic.line() == 0 ? "" : "line " + diagnostic.line();
    }
}
