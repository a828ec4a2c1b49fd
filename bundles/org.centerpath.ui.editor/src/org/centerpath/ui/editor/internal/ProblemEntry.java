package org.centerpath.ui.editor.internal;

import java.util.Optional;
import org.centerpath.io.Diagnostic;

/**
 * An error or a warning, as a row of the Problems view.
 *
 * @param subject the element or line number whose selection in the editor selects this row
 * @param show moves the editor's cursor to the place
 * @param fix an edit that would mend the problem
 */
public record ProblemEntry(
        boolean isError,
        String message,
        String place,
        Optional<Object> subject,
        Runnable show,
        Optional<QuickFix> fix) {
    /** One edit, which Undo takes back. The label says what it does. */
    public record QuickFix(String label, Runnable apply) {}

    public ProblemEntry(boolean isError, String message, String place, Optional<Object> subject, Runnable show) {
        this(isError, message, place, subject, show, Optional.empty());
    }

    public ProblemEntry withFix(Optional<QuickFix> offered) {
        return new ProblemEntry(isError, message, place, subject, show, offered);
    }
    /** An entry about a place in a file that is not shown as text. */
    public static ProblemEntry of(boolean isError, Diagnostic diagnostic) {
        return new ProblemEntry(isError, diagnostic.message(), placeOf(diagnostic), Optional.empty(), () -> {});
    }

    public static String placeOf(Diagnostic diagnostic) {
        return diagnostic.line() == 0 ? "" : "line " + diagnostic.line();
    }
}
