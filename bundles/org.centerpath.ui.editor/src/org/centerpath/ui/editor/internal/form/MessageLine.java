package org.centerpath.ui.editor.internal.form;

import org.centerpath.ui.editor.internal.ProblemsView;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** The line above the pages. It shows the latest message or, when there is none, a summary of the model. */
final class MessageLine {
    private static final int MARGIN = 8;

    private final CLabel label;
    private String summary = "";
    private boolean hasMessage;

    MessageLine(Composite parent) {
        label = new CLabel(parent, SWT.NONE);
        label.setMargins(MARGIN, 0, MARGIN, 0);
        label.setText(" ");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SWT.DEFAULT, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + MARGIN)
                .applyTo(label);
    }

    void setSummary(String text) {
        summary = text;
        if (!hasMessage) {
            showMessage("", false);
        }
    }

    void showMessage(String message, boolean isError) {
        if (label.isDisposed()) {
            return;
        }
        hasMessage = !message.isEmpty();
        Image note = PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_INFO_TSK);
        label.setImage(!hasMessage ? null : isError ? ProblemsView.icon(true) : note);
        label.setText(LegacyActionTools.escapeMnemonics(hasMessage ? message : summary));
    }
}
