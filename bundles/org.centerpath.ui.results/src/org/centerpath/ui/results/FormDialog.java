package org.centerpath.ui.results;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** A dialog of fields, which says what is wrong with them and cannot be accepted until nothing is. */
public abstract class FormDialog extends Dialog {
    private static final int WIDTH = 760;
    private static final int ERROR_LINES = 2;

    private final String title;
    private final String action;
    private final String helpAddress;
    private Optional<Label> complaint = Optional.empty();

    /** Takes the word for the button that accepts the form, and the place in the manual that F1 opens. */
    protected FormDialog(Shell parent, String title, String action, String helpAddress) {
        super(parent);
        this.title = title;
        this.action = action;
        this.helpAddress = helpAddress;
    }

    /** Adds a labelled field for a path, with a button that fills it from a dialog. That starts from the field's text. */
    protected static Text fileField(
            Composite form, String label, String content, Function<String, Optional<Path>> dialog) {
        Composite row = Widgets.stretch(Widgets.group(form, 3));
        Widgets.label(row, label);
        Text field = Widgets.stretch(new Text(row, SWT.BORDER));
        field.setText(content);
        Widgets.browse(field, dialog);
        return field;
    }

    /** Adds the fields to a one-column grid. Each should {@link #validate} the form when it changes. */
    protected abstract void createFields(Composite form);

    /** What is wrong with the first field that is not valid. */
    protected abstract Optional<String> error();

    /** Takes the values of the fields, which are valid, just before the dialog closes. */
    protected abstract void accept();

    protected final void validate() {
        Optional<String> error = error();
        complaint.ifPresent(label -> Widgets.setText(label, error.orElse("")));
        getButton(IDialogConstants.OK_ID).setEnabled(error.isEmpty());
    }

    @Override
    protected final boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected final Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Help.attach(getShell(), helpAddress);
        var form = (Composite) super.createDialogArea(parent);
        createFields(form);
        Label label = Widgets.paragraph(form);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults()
                .hint(WIDTH, convertHeightInCharsToPixels(ERROR_LINES))
                .applyTo(label);
        complaint = Optional.of(label);
        return form;
    }

    @Override
    @NonNullByDefault({})
    protected final void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.OK_ID).setText(action);
        validate();
    }

    @Override
    protected final void okPressed() {
        validate();
        if (error().isEmpty()) {
            accept();
            super.okPressed();
        }
    }
}
