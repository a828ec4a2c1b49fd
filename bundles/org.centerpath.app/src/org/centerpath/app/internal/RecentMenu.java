package org.centerpath.app.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import org.centerpath.ui.editor.ModelEditors;
import org.centerpath.ui.editor.RecentFiles;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;

/** The entries of File > Open Recent. */
public final class RecentMenu extends CompoundContributionItem {
    @Override
    @NonNullByDefault({})
    protected IContributionItem[] getContributionItems() {
        var actions = new ArrayList<Action>();
        for (Path file : RecentFiles.all()) {
            // JFace takes what follows the last @ or tab for a shortcut, so the label ends in an empty one.
            String label = "&" + (actions.size() + 1) + " "
                    + LegacyActionTools.escapeMnemonics(file.getFileName() + "  —  " + file.getParent()) + "\t";
            actions.add(new Action(label) {
                @Override
                public void run() {
                    ModelEditors.open(
                            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
                }
            });
        }
        if (actions.isEmpty()) {
            actions.add(new Action("No Recent Files") {});
            actions.get(0).setEnabled(false);
        }
        return actions.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
    }
}
