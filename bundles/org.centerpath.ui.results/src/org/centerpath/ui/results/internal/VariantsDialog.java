package org.centerpath.ui.results.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.centerpath.ui.results.FileDialogs;
import org.centerpath.ui.results.FormDialog;
import org.centerpath.ui.results.VariantsField;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for the variants to compare on one model, and for a start that they share. */
final class VariantsDialog extends FormDialog {
    private String startFile;
    private Optional<VariantsField> variants = Optional.empty();
    private Optional<SolvePlan> plan = Optional.empty();

    /** Takes the start file to suggest, which may be empty. */
    VariantsDialog(Shell parent, String startFile) {
        super(parent, "Compare Variants", "Solve", "workbench.md#variants");
        this.startFile = startFile;
    }

    static Optional<Path> askForStart(Shell shell, String suggestion) {
        return FileDialogs.open(shell, "Start from", suggestion, "json", "csv", "xlsx", "tsv", "txt");
    }

    String startFile() {
        return startFile;
    }

    /** Empty unless the user has pressed Solve. */
    Optional<SolvePlan> plan() {
        return plan;
    }

    @Override
    protected void createFields(Composite form) {
        variants = Optional.of(new VariantsField(form, this::validate));
        Text start = fileField(form, "&Start from", startFile, typed -> askForStart(getShell(), typed));
        start.setMessage("each solver's own start");
        start.setToolTipText(
                "A file with a value for every variable, and perhaps duals, such as an exported solution.");
        start.addListener(SWT.Modify, event -> {
            startFile = start.getText().strip();
            validate();
        });
    }

    @Override
    protected Optional<String> error() {
        return variants.orElseThrow()
                .error()
                .or(() -> startFile.isEmpty() || new File(startFile).isFile()
                        ? Optional.empty()
                        : Optional.of("There is no file " + startFile + "."));
    }

    @Override
    protected void accept() {
        RunStart start = startFile.isEmpty() ? new RunStart.Automatic() : new RunStart.OfFile(Path.of(startFile));
        plan = Optional.of(new SolvePlan(variants.orElseThrow().accept(), start, false));
    }
}
