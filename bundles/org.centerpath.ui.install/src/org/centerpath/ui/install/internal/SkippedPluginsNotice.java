package org.centerpath.ui.install.internal;

import java.util.List;
import org.centerpath.service.SolverService;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Tells the user, once the window is open, which plug-ins were skipped and why. */
public final class SkippedPluginsNotice implements IStartup {
    @Override
    public void earlyStartup() {
        List<String> faults = SolverService.create().faults();
        if (!faults.isEmpty()) {
            String text = LegacyActionTools.escapeMnemonics(String.join("\n\n", faults));
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench
                    .getDisplay()
                    .asyncExec(() -> MessageDialog.openWarning(
                            workbench.getModalDialogShellProvider().getShell(), "Skipped Plug-ins", text));
        }
    }
}
