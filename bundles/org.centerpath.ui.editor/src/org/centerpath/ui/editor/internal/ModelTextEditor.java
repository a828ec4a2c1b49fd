package org.centerpath.ui.editor.internal;

import org.centerpath.io.Diagnostic;
import org.centerpath.io.ModelFiles;
import org.centerpath.ui.results.Solvable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** Edits a model as plain text. */
public final class ModelTextEditor extends TextEditor implements Solvable {
    public static final String ID = "org.centerpath.ui.editor.text";

    @Override
    public Snapshot snapshot() {
        String name = getEditorInput().getName();
        String text = getDocumentProvider().getDocument(getEditorInput()).get();
        return options -> ModelFiles.read(name, text, options);
    }

    /** Selects the line, unless the editor has been closed or the line deleted meanwhile. */
    @Override
    public void reveal(Diagnostic error) {
        if (getSourceViewer() == null) {
            return;
        }
        IDocument document = getSourceViewer().getDocument();
        try {
            IRegion line = document.getLineInformation(error.line() - 1);
            selectAndReveal(line.getOffset(), line.getLength());
        } catch (BadLocationException e) {
            resetHighlightRange();
        }
    }

    /** Leaves out the IDE's entries, which need projects and tasks. */
    @Override
    @NonNullByDefault({})
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        addAction(menu, ITextEditorActionConstants.UNDO);
        addAction(menu, ITextEditorActionConstants.REDO);
        menu.add(new Separator());
        addAction(menu, ITextEditorActionConstants.CUT);
        addAction(menu, ITextEditorActionConstants.COPY);
        addAction(menu, ITextEditorActionConstants.PASTE);
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    @Override
    @NonNullByDefault({})
    protected void rulerContextMenuAboutToShow(IMenuManager menu) {
        addAction(menu, ITextEditorActionConstants.LINENUMBERS_TOGGLE);
    }
}
