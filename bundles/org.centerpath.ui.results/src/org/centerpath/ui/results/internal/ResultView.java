package org.centerpath.ui.results.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.centerpath.ui.results.PageStack;
import org.centerpath.ui.results.Runs;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;

/** A view of the runs. It shows its content or a hint of how to get some, and does no work while it is hidden. */
abstract class ResultView extends ViewPart {
    static final String NO_RUN = "Open a model and press Solve.";

    private Optional<Composite> root = Optional.empty();

    /** The widgets of a view. */
    @FunctionalInterface
    interface Content {
        /** Brings the widgets up to date, or returns the hint to show in their place. It is called often during a solve. */
        Optional<String> refresh(RunList runs);
    }

    /** Creates the widgets in a one-column grid. */
    abstract Content createContent(Composite parent);

    @Override
    @NonNullByDefault({})
    public final void createPartControl(Composite parent) {
        root = Optional.of(parent);
        var pages = new PageStack(parent);
        Composite body = pages.page();
        Content content = createContent(body);
        Runnable refresh =
                () -> content.refresh(ResultsContext.get().runs()).ifPresentOrElse(pages::hint, () -> pages.show(body));
        refresh.run();
        // A hidden view misses no change, since OpenModels announces one whenever a part comes into sight.
        Runs.onChange(body, () -> {
            if (getSite().getPage().isPartVisible(this)) {
                refresh.run();
            }
        });
    }

    @Override
    public void setFocus() {
        root.ifPresent(parent -> parent.setFocus());
    }

    /** A row of controls with a margin, as wide as its parent. */
    static Composite bar(Composite parent, int columns) {
        var bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(8, 5)
                .spacing(8, 4)
                .applyTo(bar);
        return bar;
    }

    /** A line or two of text across the parent. */
    static Label headline(Composite parent) {
        return Widgets.paragraph(bar(parent, 1));
    }

    /** A drop-down list with its first item selected. A choice refreshes the views. */
    static Combo choice(Composite parent, Stream<String> items) {
        var list = new Combo(parent, SWT.READ_ONLY);
        list.setItems(items.toArray(String[]::new));
        list.select(0);
        list.addListener(SWT.Selection, event -> ResultsContext.get().changed());
        return list;
    }

    /** Why a run has no result to show yet. */
    static String waitingFor(RunEntry run) {
        return run.loadFailure().orElse("Run " + run.label() + " is " + (run.isOver() ? "loading…" : run.statusText()));
    }
}
