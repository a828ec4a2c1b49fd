package org.centerpath.ui.results.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/** Model > Stop: enabled while a solve runs. The solve ends as cancelled, with its best point. */
public final class StopHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Job.getJobManager().cancel(SolveJob.FAMILY);
        return null;
    }

    @Override
    public void setEnabled(@Nullable Object context) {
        setBaseEnabled(Job.getJobManager().find(SolveJob.FAMILY).length > 0);
    }
}
