package org.centerpath.ui.analysis.internal;

import org.centerpath.ui.results.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** Solves many models with several variants in the background, and shows how they stand. It needs no open model. */
public final class BenchView extends ViewPart {
    private Runnable focus = () -> {};

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        focus = new BenchPane(Widgets.column(parent), getSite())::setFocus;
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
