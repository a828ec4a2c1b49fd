package org.centerpath.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.centerpath.report.Page;
import org.centerpath.report.TextTable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.widgets.Shell;

/** What must be said before runs are exported that do not answer the model in the editor. */
public final class ExportWarning {
    private final String text;
    private final boolean isStale;

    /** Looks at the runs now, on the UI thread. A report may then be written on any thread. */
    public ExportWarning(List<? extends Run> runs) {
        text = runs.stream().flatMap(run -> sentence(run).stream()).collect(Collectors.joining(" "));
        isStale = runs.stream().anyMatch(run -> run.isStale());
    }

    /** Whether to go on. The user is asked only if there is something to warn of. */
    public boolean confirm(Shell shell, String title) {
        String question = LegacyActionTools.escapeMnemonics(TextTable.printable(text));
        return text.isEmpty() || Confirmation.ask(shell, title, question, "Cancel", "Export Anyway");
    }

    /** A report's title, marked if a run is stale. */
    public String mark(String title) {
        return isStale ? title + " (stale)" : title;
    }

    public Page addTo(Page page) {
        return text.isEmpty() ? page : page.paragraph("Warning: " + text);
    }

    private static Optional<String> sentence(Run run) {
        String start = "Run " + run.label() + " is of " + run.modelName() + ", which ";
        if (run.isOfActiveModel()) {
            return run.isStale() ? Optional.of(start + "has changed since.") : Optional.empty();
        }
        return Optional.of(
                start + "is not the model in the editor" + (run.isStale() ? " and may have changed since." : "."));
    }
}
