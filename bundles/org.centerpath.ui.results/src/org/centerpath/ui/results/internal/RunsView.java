package org.centerpath.ui.results.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;

/** Every run, newest first. The selected one is what the other views show, and the ticked ones are compared with it. */
public final class RunsView extends ResultView {
    @Override
    List<RunEntry> subject(RunList runs) {
        return List.of();
    }

    @Override
    Content createContent(Composite parent) {
        var table = new RunsTable(parent, getSite(), ResultsContext.get().runs());
        return runs -> {
            table.refresh();
            return runs.all().isEmpty()
                    ? Optional.of("Each solve is kept here, with its solver and options.\n" + NO_RUN)
                    : Optional.empty();
        };
    }
}
