package org.centerpath.ui.results.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** Model > Solver Options. */
public final class OptionsHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        new SolverDialog(
                        HandlerUtil.getActiveShell(event),
                        ResultsContext.get().models().activeKind())
                .open();
        return null;
    }
}
