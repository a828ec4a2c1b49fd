package org.centerpath.ui.editor.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.ModelException;
import org.centerpath.io.Origin;
import org.centerpath.ui.results.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Where a reader's advice names a flag of the command line, names the control that does the same here. */
public final class WorkbenchRemedies {
    private static final Map<String, String> BY_FLAG = Map.of(
            "--relax", "To solve the continuous relaxation, tick Relax integers above the text.",
            "--data", "Give the data in a file whose name ends in .dat, and tick it under Choose Data above the model.",
            "--allow-writing", "If you trust the model, allow that folder under Choose Data above the model.");

    private WorkbenchRemedies() {}

    /** Whether a refused model would be read as its continuous relaxation. Each wording of the advice names that. */
    public static boolean canRelax(ModelException refusal) {
        return refusal.diagnostic().remedy().contains("continuous relaxation");
    }

    /** The control that the advice about integer variables names. */
    public static Button relaxBox(Composite row, Runnable onChange) {
        Button box = Widgets.button(row, SWT.CHECK, "Relax integers", onChange);
        box.setToolTipText("Solve with the integer and binary variables taken as continuous");
        return box;
    }

    /** An error with its advice for a text editor. */
    public static ModelException reword(ModelException error) {
        return BY_FLAG.entrySet().stream()
                .filter(remedy -> error.diagnostic().remedy().contains(remedy.getKey()))
                .findFirst()
                .map(remedy -> withDiagnostic(error, withRemedy(error.diagnostic(), remedy.getValue())))
                .orElse(error);
    }

    /** An error with its advice for the form editor. */
    public static ModelException forForm(ModelException error) {
        return withDiagnostic(error, forForm(error.diagnostic()));
    }

    public static Diagnostic forForm(Diagnostic diagnostic) {
        return withRemedy(
                diagnostic,
                diagnostic
                        .remedy()
                        .replace(
                                "Ask for the continuous relaxation (--relax)",
                                "Open the continuous relaxation in the editor")
                        .replace("with --sheet", "at the top of the editor"));
    }

    /** The same origin, with the errors of the statements after solve reworded. */
    public static Origin reword(Origin origin) {
        return new Origin() {
            @Override
            public String ofVariable(int variable) {
                return origin.ofVariable(variable);
            }

            @Override
            public String ofConstraint(int constraint) {
                return origin.ofConstraint(constraint);
            }

            @Override
            public List<Path> inputs() {
                return origin.inputs();
            }

            @Override
            public boolean readsValues() {
                return origin.readsValues();
            }

            @Override
            public List<Diagnostic> afterSolve(Result result, Checkpoint checkpoint) throws ModelException {
                try {
                    return origin.afterSolve(result, checkpoint);
                } catch (ModelException e) {
                    throw reword(e);
                }
            }
        };
    }

    private static Diagnostic withRemedy(Diagnostic old, String remedy) {
        return new Diagnostic(old.line(), old.column(), old.cause(), remedy);
    }

    private static ModelException withDiagnostic(ModelException error, Diagnostic diagnostic) {
        ModelException same = error.status() == Status.UNSUPPORTED
                ? ModelException.unsupported(error.file(), diagnostic)
                : ModelException.invalid(error.file(), diagnostic);
        return same.withWarnings(error.warnings());
    }
}
