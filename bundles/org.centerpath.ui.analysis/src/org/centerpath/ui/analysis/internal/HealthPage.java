package org.centerpath.ui.analysis.internal;

import java.util.Locale;
import org.centerpath.analysis.Health;
import org.centerpath.report.TextTable;
import org.centerpath.ui.results.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPartSite;

/** The remarks on a model, each with its advice, beside the ranges of its numbers. */
final class HealthPage {
    private static final int MARGIN = 8;
    private static final int[] SHARES = {35, 65};

    private final Composite page;
    private final StyledText remarks;
    private final TitledTable spans;

    HealthPage(Composite page, IWorkbenchPartSite site) {
        this.page = page;
        SashForm sash = Widgets.sash(page, SWT.HORIZONTAL);
        remarks = new StyledText(sash, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        remarks.setAlwaysShowScrollBars(false);
        remarks.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        remarks.setCaret(null);
        spans = new TitledTable(sash, site);
        sash.setWeights(SHARES);
    }

    Composite control() {
        return page;
    }

    void show(FinishedRun analysed, Health health) {
        remarks.setText("The run's status is " + analysed.result().status().id() + ".");
        if (health.remarks().isEmpty()) {
            remarks.append(" Nothing in the model's numbers or structure looks odd.");
        }
        for (Health.Remark remark : health.remarks()) {
            String label = remark.kind().label();
            remarks.append("\n\n");
            var bold = new StyleRange(remarks.getCharCount(), label.length(), null, null, SWT.BOLD);
            remarks.append(label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1) + ": "
                    + TextTable.printable(remark.text()) + "\n" + remark.kind().advice());
            remarks.setStyleRange(bold);
        }
        spans.show(health.spanTable(), "", row -> {});
    }
}
