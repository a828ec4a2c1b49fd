package org.centerpath.ui.editor.internal.text;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.centerpath.io.Diagnostic;
import org.centerpath.model.edit.text.Span;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;

/** A set of annotations that is replaced as a whole. */
final class AnnotationSet {
    static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
    static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";
    static final String CONFLICT = "org.centerpath.ui.editor.conflict";

    private Annotation[] shown = {};

    record Entry(String type, String message, Span span) {}

    void show(IAnnotationModel model, List<Entry> entries) {
        var fresh = new HashMap<Annotation, Position>();
        for (Entry entry : entries) {
            fresh.put(
                    new Annotation(entry.type(), false, entry.message()),
                    new Position(entry.span().start(), entry.span().length()));
        }
        ((IAnnotationModelExtension) model).replaceAnnotations(shown, fresh);
        shown = fresh.keySet().toArray(Annotation[]::new);
    }

    /** The word at a diagnostic's column, or else its line. A diagnostic about the whole file gets the first line. */
    static Optional<Span> spanOf(Diagnostic diagnostic, IDocument document) {
        try {
            IRegion line = document.getLineInformation(
                    Math.min(Math.max(diagnostic.line(), 1), document.getNumberOfLines()) - 1);
            int end = line.getOffset() + line.getLength();
            int start = line.getOffset() + diagnostic.column() - 1;
            if (diagnostic.column() == 0 || start >= end) {
                return Optional.of(new Span(line.getOffset(), end));
            }
            int stop = start + 1;
            while (stop < end && !Character.isWhitespace(document.getChar(stop))) {
                stop++;
            }
            return Optional.of(new Span(start, stop));
        } catch (BadLocationException e) {
            return Optional.empty();
        }
    }
}
