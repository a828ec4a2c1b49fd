package org.centerpath.ui.editor.internal;

import java.nio.file.Path;
import org.centerpath.io.ModelFiles;
import org.centerpath.ui.results.Solvable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/** Stands for a model that the text editor cannot show, so that it can still be solved. */
public final class OpaqueModelEditor extends EditorPart implements Solvable {
    public static final String ID = "org.centerpath.ui.editor.opaque";

    private @Nullable Composite control;

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof IURIEditorInput)) {
            throw new PartInitException(input.getName() + " is not a file");
        }
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(page);
        Label note = new Label(page, SWT.CENTER | SWT.WRAP);
        note.setText(
                file().getFileName().toString().replace("&", "&&")
                        + " is not shown, because it is compressed, very large or not UTF-8 text.\nSolve reads it straight from disk.");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .applyTo(note);
        control = page;
    }

    @Override
    public Snapshot snapshot() {
        Path file = file();
        return options -> ModelFiles.read(file, options);
    }

    private Path file() {
        return Path.of(((IURIEditorInput) getEditorInput()).getURI());
    }

    @Override
    public void setFocus() {
        if (control != null) {
            control.setFocus();
        }
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        // Never dirty.
    }

    @Override
    public void doSaveAs() {
        // Never allowed.
    }
}
