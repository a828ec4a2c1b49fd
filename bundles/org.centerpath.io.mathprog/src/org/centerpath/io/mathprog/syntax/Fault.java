package org.centerpath.io.mathprog.syntax;

import java.util.ArrayList;
import java.util.List;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.ModelException;

/**
 * An error in a model or its data. On its way out of loops and declarations it collects the indices and members for
 * which it arose. It has no stack trace, since the user's place is all that matters.
 */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A recursion may pass through thousands of members. The innermost few and the outermost one locate the error. */
    private static final int INNERMOST_SHOWN = 3;

    private final transient SourceText source;
    private final int offset;
    private final String remedy;
    private final boolean isUnsupported;
    private final transient List<String> indices = new ArrayList<>();
    private final transient List<String> contexts = new ArrayList<>();

    private boolean isLocated;

    private Fault(SourceText source, int offset, String cause, String remedy, boolean isUnsupported) {
        super(cause, null, false, false);
        this.source = source;
        this.offset = offset;
        this.remedy = remedy;
        this.isUnsupported = isUnsupported;
    }

    public Fault(SourceText source, int offset, String cause, String remedy) {
        this(source, offset, cause, remedy, false);
    }

    public Fault(Token at, String cause, String remedy) {
        this(at.source(), at.offset(), cause, remedy);
    }

    public Fault(Token at, String cause) {
        this(at, cause, "");
    }

    /** The model may be right, but it asks for something that Centerpath does not do. */
    public static Fault unsupported(Token at, String cause, String remedy) {
        return new Fault(at.source(), at.offset(), cause, remedy, true);
    }

    /** Notes the values of an enclosing loop's indices, each such as {@code i = 3}. */
    public Fault with(List<String> values) {
        if (!isLocated) {
            indices.addAll(0, values);
        }
        return this;
    }

    /** Notes the member, such as {@code supply[Seattle]}, that was being computed. */
    public Fault in(String member) {
        String context = (indices.isEmpty() ? "" : "for " + String.join(", ", indices) + " ") + "in " + member;
        if (contexts.size() > INNERMOST_SHOWN) {
            contexts.remove(INNERMOST_SHOWN);
        }
        if (!contexts.contains(context)) {
            contexts.add(context);
        }
        indices.clear();
        return this;
    }

    /** Says that the indices of the loops further out would only repeat the last member's subscripts. */
    public Fault located() {
        isLocated = true;
        return this;
    }

    public ModelException toException() {
        var all = new ArrayList<>(contexts);
        if (!indices.isEmpty()) {
            all.add("for " + String.join(", ", indices));
        }
        String cause = getMessage() + (all.isEmpty() ? "" : " This arose " + String.join(", needed ", all) + ".");
        Diagnostic diagnostic = source.place(offset).diagnostic(cause, remedy);
        return isUnsupported
                ? ModelException.unsupported(source.name(), diagnostic)
                : ModelException.invalid(source.name(), diagnostic);
    }
}
