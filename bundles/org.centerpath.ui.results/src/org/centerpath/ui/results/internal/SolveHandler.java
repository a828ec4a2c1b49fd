package org.centerpath.ui.results.internal;

import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.service.equinox.RegistryExtensions;
import org.centerpath.ui.results.ResultViews;
import org.centerpath.ui.results.Solvable;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Model > Solve: starts a job on the active editor's model and has the Convergence view follow it. */
public final class SolveHandler extends AbstractHandler {
    private final SolverService service = SolverService.create(new RegistryExtensions(Platform.getExtensionRegistry()));

    public SolveHandler() {
        service.faults().forEach(fault -> ILog.of(SolveHandler.class).warn(fault));
    }

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
        IEditorPart editor = HandlerUtil.getActiveEditorChecked(event);
        if (editor instanceof Solvable model) {
            ConvergenceView view = showConvergence(editor.getSite().getPage());
            var job = new SolveJob(service, SolveRequest.defaults(), editor.getTitle(), model.snapshot());
            job.schedule();
            view.follow(job, model::reveal);
        }
        return null;
    }

    /** Leaves the focus in the editor. */
    private static ConvergenceView showConvergence(IWorkbenchPage page) throws ExecutionException {
        try {
            return (ConvergenceView) page.showView(ResultViews.CONVERGENCE, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            throw new ExecutionException("Cannot open the Convergence view", e);
        }
    }
}
