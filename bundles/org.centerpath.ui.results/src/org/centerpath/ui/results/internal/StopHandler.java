package org.centerpath.ui.results.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;

/** Model > Stop: cancels every run that has not ended. */
public final class StopHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        ResultsContext.get().runs().all().forEach(run -> run.cancel());
        return null;
    }

    @Override
    public void setEnabled(@Nullable Object context) {
        setBaseEnabled(ResultsContext.get().runs().isBusy());
    }
}
