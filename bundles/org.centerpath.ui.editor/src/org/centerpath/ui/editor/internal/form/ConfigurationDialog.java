package org.centerpath.ui.editor.internal.form;

import java.util.Optional;
import java.util.function.Function;
import org.centerpath.io.RunConfiguration;
import org.centerpath.ui.results.SolverChoice;
import org.centerpath.ui.results.SolverChooser;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.StatusDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Edits a run configuration: its name, its start, its solver and the options. */
final class ConfigurationDialog extends StatusDialog {
    private static final int WIDTH = 760;
    private static final int HEIGHT = 420;

    private final Function<RunConfiguration, Optional<String>> refusal;
    private RunConfiguration values;

    private ConfigurationDialog(
            Shell parent, RunConfiguration values, Function<RunConfiguration, Optional<String>> refusal) {
        super(parent);
        this.values = values;
        this.refusal = refusal;
        setTitle("Run Configuration");
        setHelpAvailable(false);
    }

    static Optional<RunConfiguration> ask(
            Shell parent, RunConfiguration initial, Function<RunConfiguration, Optional<String>> refusal) {
        var dialog = new ConfigurationDialog(parent, initial, refusal);
        return dialog.open() == OK ? Optional.of(dialog.values) : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        var area = (Composite) super.createDialogArea(parent);
        var head = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 0).applyTo(head);
        GridDataFactory.fillDefaults().applyTo(head);
        new Label(head, SWT.NONE).setText("&Name");
        var name = new Text(head, SWT.BORDER);
        name.setText(values.name());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
        var fromStart = new Button(head, SWT.CHECK);
        fromStart.setText("&Begin at the variables' start values");
        fromStart.setSelection(values.usesStart());
        var chooser = new SolverChooser(area);
        chooser.setChoice(new SolverChoice(values.solver(), values.options()));
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, HEIGHT).applyTo(chooser);

        Runnable collect = () -> {
            values = new RunConfiguration(
                    name.getText(), chooser.choice().solver(), chooser.choice().settings(), fromStart.getSelection());
            updateStatus(refusal.apply(values)
                    .or(chooser::error)
                    .map(Status::error)
                    .orElse(new Status(IStatus.OK, ConfigurationDialog.class, "")));
        };
        name.addListener(SWT.Modify, event -> collect.run());
        fromStart.addListener(SWT.Selection, event -> collect.run());
        chooser.onChange(collect);
        collect.run();
        return area;
    }
}
