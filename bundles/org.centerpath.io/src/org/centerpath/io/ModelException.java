package org.centerpath.io;

import java.io.IOException;
import java.util.List;
import org.centerpath.core.Status;
import org.centerpath.io.internal.DiagnosedException;

/** A file that cannot be read or written. The message is {@code file:line:column: cause remedy}. */
public final class ModelException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Status status;
    private final String file;
    private final Diagnostic diagnostic;
    private final List<Diagnostic> warnings;

    private ModelException(Status status, String file, Diagnostic diagnostic, List<Diagnostic> warnings) {
        super(file + place(diagnostic) + ": " + diagnostic.message());
        this.status = status;
        this.file = file;
        this.diagnostic = diagnostic;
        this.warnings = List.copyOf(warnings);
    }

    /** The file is missing, damaged or wrong. */
    public static ModelException invalid(String file, Diagnostic diagnostic) {
        return new ModelException(Status.INVALID, file, diagnostic, List.of());
    }

    /** The file may be right, but it holds something other than a linear or quadratic program. */
    public static ModelException unsupported(String file, Diagnostic diagnostic) {
        return new ModelException(Status.UNSUPPORTED, file, diagnostic, List.of());
    }

    /** The file could not be written. The message explains the failure in a user's terms. */
    public static ModelException unwritable(String file, IOException failure) {
        return invalid(file, DiagnosedException.ofWriting(failure));
    }

    /** {@link Status#INVALID} or {@link Status#UNSUPPORTED}. */
    public Status status() {
        return status;
    }

    /** The name of the file at fault, which for a model with separate data may be a data file. */
    public String file() {
        return file;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    /** The warnings that came before the error, and may explain it. They are placed as {@link Model#warnings} are. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    public ModelException withWarnings(List<Diagnostic> earlier) {
        return new ModelException(status, file, diagnostic, earlier);
    }

    private static String place(Diagnostic at) {
        return at.line() == 0 ? "" : ":" + at.line() + (at.column() == 0 ? "" : ":" + at.column());
    }
}
