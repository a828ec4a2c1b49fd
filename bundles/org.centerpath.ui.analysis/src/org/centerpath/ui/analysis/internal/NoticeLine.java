package org.centerpath.ui.analysis.internal;

import java.util.List;
import org.centerpath.report.TextTable;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;

/** One line with an icon, for the first of some notices. Its tooltip lists more of them. */
final class NoticeLine {
    private static final int MARGIN = 8;
    private static final int MOST_LISTED = 20;

    private final CLabel label;

    /** Takes one row of a one-column grid, and the name of one of the workbench's shared images. */
    NoticeLine(Composite parent, String icon) {
        label = Widgets.stretch(new CLabel(parent, SWT.NONE));
        label.setMargins(MARGIN, 0, MARGIN, 0);
        label.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(icon));
    }

    void setBold() {
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    }

    /** Hides the line if there is no notice. */
    void show(List<String> notices) {
        List<String> listed = notices.stream()
                .limit(MOST_LISTED)
                .map(notice -> LegacyActionTools.escapeMnemonics(TextTable.printable(notice)))
                .toList();
        Widgets.setShown(label, !listed.isEmpty());
        if (!listed.isEmpty()) {
            label.setText(listed.get(0) + (notices.size() > 1 ? " And " + (notices.size() - 1) + " more." : ""));
            label.setToolTipText(String.join("\n", listed));
        }
    }
}
