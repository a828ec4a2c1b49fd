package org.centerpath.ui.results.internal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;

/** One quantity of the compared runs, overlaid, or the gap, residuals and μ of the selected run. */
public final class ChartView extends ResultView {
    @Override
    List<RunEntry> subject(RunList runs) {
        return runs.compared();
    }

    @Override
    Content createContent(Composite parent) {
        return new QuantityPane(parent, getSite());
    }
}
