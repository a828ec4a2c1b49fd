package org.centerpath.ui.editor.internal;

import org.eclipse.ui.editors.text.TextEditor;

/** Edits a model as plain text. */
public final class ModelTextEditor extends TextEditor {
    public static final String ID = "org.centerpath.ui.editor.text";
}
