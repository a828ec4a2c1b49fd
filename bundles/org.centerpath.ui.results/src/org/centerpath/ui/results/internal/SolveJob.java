package org.centerpath.ui.results.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.report.ConvergenceTable;
import org.centerpath.report.Summary;
import org.centerpath.report.Summary.Line;
import org.centerpath.report.Table;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.ui.results.Solvable.Snapshot;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Reads and solves one model in the background. It knows no widget: a view looks at {@link #table()} and
 * {@link #summary()} as often as it likes, so a fast solver never waits for the screen.
 */
final class SolveJob extends Job {
    /** The job family of all solves. */
    static final Object FAMILY = SolveJob.class;

    private static final String STATUS = "Status";

    private final SolverService service;
    private final SolveRequest request;
    private final String modelName;
    private final Snapshot snapshot;
    private final ConvergenceTable table;

    private volatile String description;
    private volatile Optional<List<Line>> outcome = Optional.empty();
    private volatile Optional<Diagnostic> error = Optional.empty();
    private volatile String activity = "reading";

    SolveJob(SolverService service, SolveRequest request, String modelName, Snapshot snapshot) {
        super("Solving " + modelName);
        this.service = service;
        this.request = request;
        this.modelName = modelName;
        this.snapshot = snapshot;
        description = modelName;
        table = new ConvergenceTable(
                service.solver(request.solver()).map(solver -> solver.columns()).orElse(List.of()));
    }

    Table table() {
        return table;
    }

    boolean isOver() {
        return getState() == NONE;
    }

    /** Why the model could not be read. */
    Optional<Diagnostic> error() {
        return error;
    }

    /** The model, then the result or what is going on. */
    List<Line> summary() {
        // A job that is cancelled before its turn, or that throws, ends with no outcome.
        String standing = isOver() ? "ended without a result" : activity + "…";
        var lines = new ArrayList<>(List.of(new Line("Model", description)));
        lines.addAll(outcome.orElse(List.of(new Line(STATUS, standing))));
        return lines;
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
        return family == FAMILY;
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask("", IProgressMonitor.UNKNOWN);
        try {
            Model model = snapshot.read(new ReadOptions(false, stopWhenCancelled(monitor)));
            outcome = Optional.of(solve(model, monitor));
        } catch (ModelException e) {
            error = Optional.of(e.diagnostic());
            end(
                    e.status(),
                    "The model cannot be read.",
                    new Line("Error", e.diagnostic().toString()));
        } catch (StopException e) {
            end(e.status(), e.reason());
        }
        return org.eclipse.core.runtime.Status.OK_STATUS;
    }

    private List<Line> solve(Model model, IProgressMonitor monitor) {
        description = modelName + ". " + Summary.describe(model.problem());
        activity = "solving";
        SolveRequest watched =
                request.withCancellation(monitor::isCanceled).withListener((iteration, point) -> table.add(iteration));
        var lines = new ArrayList<>(Summary.of(service.solve(model.problem(), watched)));
        model.warnings().forEach(warning -> lines.add(new Line("Warning", warning.toString())));
        return lines;
    }

    private void end(Status status, String reason, Line... details) {
        var lines = new ArrayList<>(List.of(new Line(STATUS, status.id() + ". " + reason)));
        lines.addAll(List.of(details));
        outcome = Optional.of(lines);
    }

    private static Checkpoint stopWhenCancelled(IProgressMonitor monitor) {
        return () -> {
            if (monitor.isCanceled()) {
                throw new StopException(Status.CANCELLED, "The model was still being read.");
            }
        };
    }
}
