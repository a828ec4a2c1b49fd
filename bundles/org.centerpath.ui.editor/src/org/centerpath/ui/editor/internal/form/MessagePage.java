package org.centerpath.ui.editor.internal.form;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Stands in for the pages while a file is being opened, or when the file cannot be opened. */
final class MessagePage extends Composite {
    private static final int MARGIN = 24;

    MessagePage(Composite parent, String message, Optional<Runnable> relaxation) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .margins(MARGIN, MARGIN)
                .spacing(0, MARGIN / 2)
                .applyTo(this);
        var label = new Label(this, SWT.WRAP);
        label.setText(LegacyActionTools.escapeMnemonics(message));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
        relaxation.ifPresent(action -> {
            var button = new Button(this, SWT.PUSH);
            button.setText("Open the Continuous &Relaxation");
            button.addListener(SWT.Selection, event -> action.run());
        });
    }
}
