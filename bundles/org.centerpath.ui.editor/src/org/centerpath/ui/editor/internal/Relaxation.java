package org.centerpath.ui.editor.internal;

import org.centerpath.io.ModelException;

/** When the workbench can offer what the command line's {@code --relax} does. */
public final class Relaxation {
    private Relaxation() {}

    public static boolean isOffered(ModelException refusal) {
        return refusal.diagnostic().remedy().contains("--relax");
    }
}
