package org.centerpath.ui.results.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.report.Trace;
import org.centerpath.report.convergence.TracePoints;
import org.centerpath.report.plot.Figure;
import org.centerpath.report.plot.Plot;
import org.centerpath.runs.RunSetup;
import org.centerpath.ui.results.ResultViews;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/**
 * The iteration that the user last chose, as a row of the convergence table or as a point of a chart. While its run is
 * selected, the table selects its row and the charts put a ring round its point. Use it on the UI thread.
 *
 * @param choice counts the user's choices, so that choosing the same iteration again brings its row back into sight
 */
record MarkedIteration(RunSetup run, int iteration, long choice) {
    private static Optional<MarkedIteration> current = Optional.empty();

    /** The marked iteration, if it belongs to this run. */
    static Optional<MarkedIteration> of(RunEntry run) {
        return current.filter(mark -> mark.run.equals(run.setup()));
    }

    static void set(RunEntry run, int iteration) {
        long choices = current.map(mark -> mark.choice).orElse(0L);
        current = Optional.of(new MarkedIteration(run.setup(), iteration, choices + 1));
        ResultsContext.get().changed();
    }

    /** If a point is an iteration, selects its run, marks it and brings the convergence table into sight. */
    static void follow(Plot.Hit hit, IWorkbenchPage page) {
        if (!(hit.series().readout() instanceof TracePoints points)) {
            return;
        }
        RunList runs = ResultsContext.get().runs();
        for (RunEntry run : runs.compared()) {
            if (run.trace().equals(Optional.of(points.trace()))) {
                runs.select(run);
                set(run, points.iterations()[hit.point()]);
            }
        }
        try {
            page.showView(ResultViews.CONVERGENCE, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            ILog.of(MarkedIteration.class).error("The Convergence view could not be opened.", e);
        }
    }

    /** A figure with a ring round the iteration of this run that is marked now, if any is. */
    static Supplier<Figure> ringed(Supplier<Figure> figure, RunEntry run) {
        Optional<MarkedIteration> mark = of(run);
        Optional<Trace> trace = run.trace();
        return mark.isEmpty() || trace.isEmpty()
                ? figure
                : () -> figure.get().map(chart -> TracePoints.marked(chart, trace.get(), mark.get().iteration));
    }
}
