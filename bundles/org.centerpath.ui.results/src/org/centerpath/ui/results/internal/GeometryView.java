package org.centerpath.ui.results.internal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;

/** The selected run's problem as a picture, with the iterates of the compared runs of the same problem. */
public final class GeometryView extends ResultView {
    @Override
    List<RunEntry> subject(RunList runs) {
        return GeometryPane.drawn(runs);
    }

    @Override
    Content createContent(Composite parent) {
        return new GeometryPane(parent, getSite());
    }
}
