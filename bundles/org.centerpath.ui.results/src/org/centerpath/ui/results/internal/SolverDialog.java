package org.centerpath.ui.results.internal;

import java.util.Map;
import java.util.Optional;
import org.centerpath.core.ProblemKind;
import org.centerpath.ui.results.Help;
import org.centerpath.ui.results.SolveLimits;
import org.centerpath.ui.results.SolverChoice;
import org.centerpath.ui.results.SolverChooser;
import org.centerpath.ui.results.Solvers;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Chooses the current solver and its options, and the limits of every solve. */
final class SolverDialog extends Dialog {
    private static final int WIDTH = 780;
    private static final int HEIGHT = 430;
    private static final int LIMITS_HEIGHT = 90;
    private static final int DEFAULTS_ID = IDialogConstants.CLIENT_ID;

    private final Optional<ProblemKind> kind;
    private Optional<SolverChooser> chooser = Optional.empty();
    private Optional<OptionForm> limits = Optional.empty();

    SolverDialog(Shell parent, Optional<ProblemKind> kind) {
        super(parent);
        this.kind = kind;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Solver Options");
        Help.attach(getShell(), "workbench.md#options-and-limits");
        var area = (Composite) super.createDialogArea(parent);
        var created = new SolverChooser(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, HEIGHT).applyTo(created);
        created.setProblemKind(kind);
        created.onChange(this::validate);
        chooser = Optional.of(created);
        Widgets.stretch(new Label(area, SWT.SEPARATOR | SWT.HORIZONTAL));
        Widgets.label(area, "For every solver and run configuration");
        var form = new OptionForm(area, "no limit", this::validate);
        form.show(SolveLimits.OPTIONS, Solvers.limits().settings());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(WIDTH, LIMITS_HEIGHT)
                .applyTo(form.control());
        limits = Optional.of(form);
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, DEFAULTS_ID, "Restore &Defaults", false);
        super.createButtonsForButtonBar(parent);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == DEFAULTS_ID) {
            limits.orElseThrow().show(SolveLimits.OPTIONS, Map.of());
            chooser.orElseThrow().restoreDefaults();
        } else if (id == IDialogConstants.OK_ID) {
            apply(
                    chooser.orElseThrow().choice(),
                    new SolveLimits(limits.orElseThrow().settings()));
        }
        super.buttonPressed(id);
    }

    private void validate() {
        getButton(IDialogConstants.OK_ID)
                .setEnabled(chooser.orElseThrow().error().isEmpty()
                        && limits.orElseThrow().error().isEmpty());
    }

    /** Choosing a solver sets the editor's run configuration aside, which a change of the limits alone must not do. */
    private static void apply(SolverChoice choice, SolveLimits newLimits) {
        if (newLimits.equals(Solvers.limits()) || !choice.equals(Solvers.current())) {
            Solvers.choose(choice);
        }
        Solvers.limit(newLimits);
    }
}
