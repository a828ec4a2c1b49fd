package org.centerpath.ui.results;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** A question with one safe answer and one that may lose the user's work. */
public final class Confirmation {
    private Confirmation() {}

    /** Whether the user presses the risky button. Enter and Escape both give the safe answer. */
    public static boolean ask(Shell shell, String title, String question, String safe, String risky) {
        return MessageDialog.open(MessageDialog.QUESTION, shell, title, question, SWT.NONE, safe, risky) == 1;
    }
}
