package org.centerpath.ui.analysis.internal;

import java.util.Optional;
import org.centerpath.ui.results.PageStack;
import org.centerpath.ui.results.Run;
import org.centerpath.ui.results.RunHeading;
import org.centerpath.ui.results.Runs;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The Diagnosis, Sensitivity or Sweep view, by its id. It shows its pane, or a hint of how to get something to show. */
public final class AnalysisView extends ViewPart {
    static final String CONFLICT = "org.centerpath.ui.analysis.conflict";
    static final String SENSITIVITY = "org.centerpath.ui.analysis.sensitivity";
    static final String SWEEP = "org.centerpath.ui.analysis.sweep";

    private Runnable focus = () -> {};

    /** The widgets of a view. */
    interface Pane {
        /**
         * Follows the selected run, and returns the hint to show instead, if any. It is called often during a solve.
         *
         * @param isVisible whether the user can see the view. A hidden view starts no work.
         */
        Optional<String> refresh(Optional<FinishedRun> selected, boolean isVisible);

        /** The run that the heading names, if the pane goes on showing another than the selected one. */
        default Optional<Run> subject() {
            return Optional.empty();
        }
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Composite column = Widgets.column(parent);
        var heading = new RunHeading(column);
        var pages = new PageStack(column);
        Composite body = pages.page();
        Pane pane =
                switch (getSite().getId()) {
                    case CONFLICT -> new ConflictPane(body, getSite());
                    case SENSITIVITY -> new SensitivityPane(body, getSite());
                    default -> new SweepPane(body, getSite());
                };
        Runnable refresh = () -> {
            pane.refresh(FinishedRun.selected(), getSite().getPage().isPartVisible(this))
                    .ifPresentOrElse(pages::hint, () -> pages.show(body));
            heading.show(pane.subject().or(Runs::selected).stream().toList());
        };
        refresh.run();
        // This also fires when the view becomes visible.
        Runs.onChange(body, refresh);
        focus = parent::setFocus;
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
