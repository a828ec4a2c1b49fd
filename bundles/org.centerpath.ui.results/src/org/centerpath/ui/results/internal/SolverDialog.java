package org.centerpath.ui.results.internal;

import java.util.Optional;
import org.centerpath.core.ProblemKind;
import org.centerpath.ui.results.SolverChooser;
import org.centerpath.ui.results.Solvers;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Chooses the current solver and its options. */
final class SolverDialog extends Dialog {
    private static final int WIDTH = 780;
    private static final int HEIGHT = 420;
    private static final int DEFAULTS_ID = IDialogConstants.CLIENT_ID;

    private final Optional<ProblemKind> kind;
    private Optional<SolverChooser> chooser = Optional.empty();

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
        var area = (Composite) super.createDialogArea(parent);
        var created = new SolverChooser(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, HEIGHT).applyTo(created);
        created.setProblemKind(kind);
        created.onChange(() ->
                getButton(IDialogConstants.OK_ID).setEnabled(created.error().isEmpty()));
        chooser = Optional.of(created);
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
            chooser.orElseThrow().restoreDefaults();
        } else if (id == IDialogConstants.OK_ID) {
            Solvers.choose(chooser.orElseThrow().choice());
        }
        super.buttonPressed(id);
    }
}
