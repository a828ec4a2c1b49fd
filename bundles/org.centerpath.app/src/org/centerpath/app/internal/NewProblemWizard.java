package org.centerpath.app.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.centerpath.io.ModelException;
import org.centerpath.model.ProblemFiles;
import org.centerpath.ui.editor.ModelEditors;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchPage;

/** Makes an empty problem file and opens it. */
final class NewProblemWizard extends Wizard {
    private final NewProblemPage page = new NewProblemPage();
    private Optional<Path> created = Optional.empty();

    private NewProblemWizard() {
        setWindowTitle("New Problem");
        addPage(page);
    }

    static void open(IWorkbenchPage target) {
        var wizard = new NewProblemWizard();
        var dialog = new WizardDialog(target.getWorkbenchWindow().getShell(), wizard);
        dialog.setHelpAvailable(false);
        dialog.open();
        wizard.created.ifPresent(file -> ModelEditors.open(target, file));
    }

    @Override
    public boolean performFinish() {
        if (!page.validate()) {
            return false;
        }
        try {
            ProblemFiles.save(page.model(), page.file());
            created = Optional.of(page.file());
            return true;
        } catch (ModelException e) {
            page.setErrorMessage(e.diagnostic().message());
            return false;
        }
    }
}
