package org.centerpath.ui.results.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centerpath.report.Style;
import org.centerpath.report.Summary;
import org.centerpath.ui.results.PageStack;
import org.centerpath.ui.results.RunHeading;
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

/**
 * A view of the runs. Under a heading that names them, it shows its content or a hint of how to get some. It does no work
 * while it is hidden.
 */
abstract class ResultView extends ViewPart {
    /** The end of a hint for a view with no run. The name of the active editor's model is put in when it is shown. */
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

    /** The runs that the heading names. A view that overlays runs returns {@link RunList#compared}. */
    List<RunEntry> subject(RunList runs) {
        return runs.selected().stream().toList();
    }

    @Override
    @NonNullByDefault({})
    public final void createPartControl(Composite parent) {
        root = Optional.of(parent);
        Composite column = Widgets.column(parent);
        var heading = new RunHeading(column);
        var pages = new PageStack(column);
        Composite body = pages.page();
        Content content = createContent(body);
        Runnable refresh = () -> {
            RunList runs = ResultsContext.get().runs();
            content.refresh(runs)
                    .map(hint -> hint.replace(NO_RUN, Runs.invitation()))
                    .ifPresentOrElse(pages::hint, () -> pages.show(body));
            heading.show(subject(runs));
        };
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

    /** Why a run has no result to show yet: its phase, with the time and the sizes so far. */
    static String waitingFor(RunEntry run) {
        if (run.isOver()) {
            return run.loadFailure().orElse("The run is loading…");
        }
        Optional<Summary.Line> iteration = run.trace()
                .map(trace -> trace.table())
                .filter(table -> table.rows() > 0)
                .map(table -> table.iteration(table.rows() - 1))
                .map(last -> new Summary.Line(
                        "Iteration " + last.number(),
                        "gap " + Style.MAGNITUDE.format(last.progress().gap())));
        return Stream.concat(run.progress().lines().stream(), iteration.stream())
                .map(line -> "\n" + line.label() + ": " + line.text())
                .collect(Collectors.joining("", "The run is " + run.statusText(), ""));
    }
}
