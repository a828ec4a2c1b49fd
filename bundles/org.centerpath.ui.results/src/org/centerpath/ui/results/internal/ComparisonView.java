package org.centerpath.ui.results.internal;

import java.util.List;
import java.util.Optional;
import org.centerpath.report.Attempt;
import org.centerpath.report.Comparison;
import org.centerpath.report.Table;
import org.centerpath.ui.results.BackgroundJob;
import org.centerpath.ui.results.Solvable.Element;
import org.centerpath.ui.results.TablePane;
import org.centerpath.ui.results.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;

/** The compared runs side by side, above the variables on which they differ. */
public final class ComparisonView extends ResultView {
    @Override
    List<RunEntry> subject(RunList runs) {
        return runs.compared();
    }

    @Override
    Content createContent(Composite parent) {
        return new Panes(parent, getSite());
    }

    private static final class Panes implements Content {
        private final SashForm sash;
        private final Composite upper;
        private final Label conclusion;
        private final TablePane runs;
        private final TablePane differences;
        private final BackgroundJob comparing;
        private final ChangeDetector changes = new ChangeDetector();
        private Optional<Table> differing = Optional.empty();

        Panes(Composite parent, IWorkbenchPartSite site) {
            conclusion = headline(parent);
            sash = Widgets.sash(parent, SWT.VERTICAL);
            comparing = BackgroundJob.hidden(
                    reason -> Widgets.setText(conclusion, "The runs could not be compared. " + reason));
            sash.addListener(SWT.Dispose, event -> comparing.cancel());
            upper = Widgets.column(sash);
            runs = new TablePane(upper, site);
            differences = new TablePane(Widgets.column(sash), site);
            sash.setMaximizedControl(upper);
            differences.onSelect(row -> differing.ifPresent(
                    table -> SolutionView.reveal(List.of(Element.variable(table.display(row, 0))))));
        }

        @Override
        public Optional<String> refresh(RunList list) {
            if (list.compared().size() < 2) {
                return Optional.of(
                        "Runs are compared here.\nPress Solve with All, or tick two or more in the Runs view.");
            }
            List<Attempt> attempts = list.comparedAttempts();
            if (changes.update(attempts)) {
                comparing.start("Comparing runs", cancellation -> {
                    var comparison = new Comparison(attempts);
                    return () -> show(comparison);
                });
            }
            return Optional.empty();
        }

        private void show(Comparison comparison) {
            Table table = comparison.differences();
            differing = Optional.of(table);
            Widgets.setText(conclusion, comparison.conclusion());
            runs.show(comparison.runs());
            differences.show(table);
            sash.setMaximizedControl(table.rows() == 0 ? upper : null);
        }
    }
}
