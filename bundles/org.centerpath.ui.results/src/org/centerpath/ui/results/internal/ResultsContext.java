package org.centerpath.ui.results.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.centerpath.ui.results.UiThread;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** What all result views share: the runs, the open models, and one batched notice of change. */
public final class ResultsContext {
    /** While a solve goes on, the views catch up this often. */
    private static final int TICK_MILLISECONDS = 150;

    /** How long the workbench waits, as it closes, for each stopped solve to save its run. */
    private static final int SHUTDOWN_MILLISECONDS = 5000;

    private static @Nullable ResultsContext instance;

    private final Listeners listeners = new Listeners();
    private final AtomicBoolean pending = new AtomicBoolean();
    private final Runnable tick = this::changed;
    private final RunList runs;
    private final OpenModels models = new OpenModels(this::changed, this::follow);
    private List<Boolean> enablement = List.of();

    private ResultsContext() {
        Path folder = Platform.getStateLocation(FrameworkUtil.getBundle(ResultsContext.class))
                .toPath()
                .resolve("runs");
        runs = new RunList(new RunFolder(folder), models, this::changed);
        PlatformUI.getWorkbench().addWorkbenchListener(new Shutdown());
        UiThread.post(models::install);
    }

    /** Call it on the UI thread. */
    public static ResultsContext get() {
        ResultsContext context = instance;
        if (context == null) {
            context = new ResultsContext();
            instance = context;
        }
        return context;
    }

    public RunList runs() {
        return runs;
    }

    public Listeners listeners() {
        return listeners;
    }

    public OpenModels models() {
        return models;
    }

    /** Tells the listeners soon, once for any number of calls from any thread. */
    public void changed() {
        if (!pending.getAndSet(true)) {
            UiThread.post(this::announce);
        }
    }

    private void follow(OpenModel activated) {
        runs.follow(activated);
    }

    private void announce() {
        pending.set(false);
        if (PlatformUI.getWorkbench().isClosing()) {
            return;
        }
        runs.prune();
        listeners.fire();
        List<Boolean> now = List.of(
                runs.isBusy(),
                runs.selected().flatMap(run -> run.result()).isPresent(),
                runs.comparedAttempts().size() > 1);
        if (!now.equals(enablement)) {
            enablement = now;
            // The toolbar does not know that its commands depend on the runs.
            PlatformUI.getWorkbench()
                    .getService(IEventBroker.class)
                    .post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
        }
        Display.getCurrent().timerExec(runs.isBusy() ? TICK_MILLISECONDS : -1, tick);
    }

    /** Stops the solves, and gives them a moment to save their best points. */
    @NonNullByDefault({})
    private static final class Shutdown implements IWorkbenchListener {
        @Override
        public boolean preShutdown(IWorkbench workbench, boolean forced) {
            return true;
        }

        @Override
        public void postShutdown(IWorkbench workbench) {
            Job.getJobManager().cancel(SolveJob.FAMILY);
            try {
                for (Job job : Job.getJobManager().find(SolveJob.FAMILY)) {
                    job.join(SHUTDOWN_MILLISECONDS, null);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
