package org.centerpath.app.internal;

import java.nio.file.Path;
import java.util.List;
import org.centerpath.ui.editor.ModelEditors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets the workbench up: it remembers its layout and open files, and opens those that it was started with. */
final class CenterpathAdvisor extends WorkbenchAdvisor {
    private final List<Path> files;
    private final Splash splash;

    CenterpathAdvisor(List<Path> files, Splash splash) {
        this.files = List.copyOf(files);
        this.splash = splash;
    }

    @Override
    @NonNullByDefault({})
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return ModellingPerspective.ID;
    }

    @Override
    @NonNullByDefault({})
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new MainWindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        splash.close();
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        ModelEditors.recover(page);
        files.forEach(file -> ModelEditors.open(page, file));
        if (page.getEditorReferences().length == 0) {
            WelcomePage.open(page);
        }
    }
}
