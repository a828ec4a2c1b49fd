package org.centerpath.ui.results;

import java.util.List;
import java.util.stream.Collectors;
import org.centerpath.report.TextTable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** The line at the top of a view that names its model and runs, and warns if they are not what the editor shows. */
public final class RunHeading {
    private static final int MARGIN = 8;
    private static final int LINE_MARGIN = 3;

    private final CLabel label;

    /** Takes one row of a one-column grid. */
    public RunHeading(Composite parent) {
        label = Widgets.stretch(new CLabel(parent, SWT.NONE));
        label.setMargins(MARGIN, LINE_MARGIN, MARGIN, LINE_MARGIN);
    }

    /** Names these runs, or hides the line if there is none. */
    public void show(List<? extends Run> runs) {
        Widgets.setShown(label, !runs.isEmpty());
        String warning = warning(runs);
        String text = LegacyActionTools.escapeMnemonics(TextTable.printable(warning + title(runs)));
        if (!text.equals(label.getText())) {
            label.setText(text);
            label.setImage(
                    warning.isEmpty()
                            ? null
                            : PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
            label.setFont(
                    warning.isEmpty() ? null : JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
            label.requestLayout();
        }
    }

    /** Such as "diet.mps, run #3 barrier". Several runs are counted, since the view names each of them. */
    public static String title(List<? extends Run> runs) {
        return runs.stream().map(run -> run.modelName()).distinct().collect(Collectors.joining(" and "))
                + (runs.size() == 1 ? ", run " + runs.get(0).label() : ", " + runs.size() + " runs");
    }

    private static String warning(List<? extends Run> runs) {
        if (!runs.stream().allMatch(run -> run.isOfActiveModel())) {
            return runs.stream().anyMatch(run -> run.isOfActiveModel())
                    ? "Several models: "
                    : "Not the model in the editor: ";
        }
        if (runs.stream().noneMatch(run -> run.isStale())) {
            return "";
        }
        return runs.stream().allMatch(run -> run.isStale()) ? "The model has changed since: " : "Some runs are stale: ";
    }
}
