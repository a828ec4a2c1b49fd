package org.centerpath.ui.editor.internal.mathprog;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.ModelException;
import org.centerpath.io.Origin;

/** Where the translator's advice names a flag of the command line, names the control that does the same here. */
final class WorkbenchRemedies {
    private static final Map<String, String> BY_FLAG = Map.of(
            "--relax", "To solve the continuous relaxation, tick Relax integers above the text.",
            "--data", "Give the data in a file whose name ends in .dat, and tick it under Choose Data above the model.",
            "--allow-writing", "If you trust the model, allow that folder under Choose Data above the model.");

    private WorkbenchRemedies() {}

    static ModelException reword(ModelException error) {
        Diagnostic old = error.diagnostic();
        for (Map.Entry<String, String> remedy : BY_FLAG.entrySet()) {
            if (old.remedy().contains(remedy.getKey())) {
                var reworded = new Diagnostic(old.line(), old.column(), old.cause(), remedy.getValue());
                ModelException same = error.status() == Status.UNSUPPORTED
                        ? ModelException.unsupported(error.file(), reworded)
                        : ModelException.invalid(error.file(), reworded);
                return same.withWarnings(error.warnings());
            }
        }
        return error;
    }

    /** The same origin, with the errors of the statements after solve reworded. */
    static Origin reword(Origin origin) {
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
}
