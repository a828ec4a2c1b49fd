package org.centerpath.ui.results;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Pages that share one place, and a hint that can stand in for them. */
public final class PageStack {
    private static final int MARGIN = 16;

    private final StackLayout stack = new StackLayout();
    private final Composite holder;
    private final Label hint;

    public PageStack(Composite parent) {
        holder = new Composite(parent, SWT.NONE);
        holder.setLayout(stack);
        if (parent.getLayout() instanceof GridLayout) {
            GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
        }
        hint = new Label(page(), SWT.WRAP | SWT.CENTER);
        GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).applyTo(hint.getParent());
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .hint(1, SWT.DEFAULT)
                .applyTo(hint);
    }

    /** Adds a page with a one-column grid. */
    public Composite page() {
        return Widgets.column(holder);
    }

    public void show(Composite page) {
        if (stack.topControl != page) {
            stack.topControl = page;
            holder.layout();
        }
    }

    public void hint(String text) {
        Widgets.setText(hint, text);
        show(hint.getParent());
    }
}
