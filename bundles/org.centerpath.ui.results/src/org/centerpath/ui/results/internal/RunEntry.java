package org.centerpath.ui.results.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.centerpath.core.ColumnSpec;
import org.centerpath.core.Result;
import org.centerpath.report.Attempt;
import org.centerpath.report.ConvergenceTable;
import org.centerpath.report.Iterates;
import org.centerpath.report.Trace;
import org.centerpath.report.indexed.Origins;
import org.centerpath.runs.RunFile;
import org.centerpath.runs.RunSetup;
import org.centerpath.runs.RunSummary;
import org.centerpath.service.SolveRequest;
import org.centerpath.ui.results.BackgroundJob;
import org.centerpath.ui.results.Run;
import org.centerpath.ui.results.Solvable;
import org.centerpath.ui.results.SolveLimits;
import org.centerpath.ui.results.SolverChoice;
import org.centerpath.ui.results.Solvers;
import org.eclipse.core.runtime.ILog;

/**
 * A run and its file. The {@link SolveJob} writes to the entry while the UI thread reads it. Once the run is saved, its
 * result and trace are in memory only while a view shows them.
 */
public final class RunEntry implements Run {
    private final RunSetup setup;
    private final RunFolder folder;
    private final OpenModels models;
    private final AtomicBoolean removed = new AtomicBoolean();
    private final BackgroundJob loading = BackgroundJob.hidden(this::failToLoad);
    private final RunProgress progress = new RunProgress();

    private volatile String fingerprint = "";
    private volatile Optional<Trace> trace = Optional.empty();
    private volatile Optional<Attempt> attempt = Optional.empty();
    private volatile Optional<RunSummary> summary = Optional.empty();
    private volatile Optional<String> loadFailure = Optional.empty();
    private volatile Optional<Origins> origins = Optional.empty();
    private volatile Optional<UnaryOperator<SolveRequest>> start = Optional.empty();
    private volatile boolean cancelled;
    /** The size of the run's file, or 0 if there is none. */
    private volatile long bytes;

    private Optional<OpenModel.Revision> revision = Optional.empty();
    private String modelName;

    RunEntry(RunSetup setup, RunFolder folder, OpenModels models) {
        this.setup = setup;
        this.folder = folder;
        this.models = models;
        modelName = setup.model();
    }

    static RunEntry saved(RunFile header, RunFolder folder, OpenModels models) {
        var run = new RunEntry(header.setup(), folder, models);
        run.fingerprint = header.summary().fingerprint();
        run.summary = Optional.of(header.summary());
        run.bytes = folder.size(header.setup());
        return run;
    }

    @Override
    public String label() {
        return setup.label().text();
    }

    @Override
    public String modelName() {
        return modelName;
    }

    @Override
    public SolverChoice choice() {
        return new SolverChoice(setup.solver(), setup.settings());
    }

    @Override
    public SolveRequest request() {
        return new SolveLimits(setup.conditions()).applyTo(choice().request());
    }

    @Override
    public Optional<Result> result() {
        return attempt.map(ended -> ended.result());
    }

    @Override
    public Optional<Origins> origins() {
        return origins;
    }

    @Override
    public boolean isStale() {
        return (isOver() || !fingerprint.isEmpty()) && models.hasChanged(this);
    }

    @Override
    public boolean isOfActiveModel() {
        return models.active().filter(model -> model.owns(this)).isPresent();
    }

    @Override
    public Optional<Solvable> editor() {
        return models.of(this).map(model -> model.solvable());
    }

    RunSetup setup() {
        return setup;
    }

    /** Empty until the model has been read, and for a model that cannot be read. */
    String fingerprint() {
        return fingerprint;
    }

    /** Whether the run began at this revision of its model. A saved run began at none. */
    boolean beganAt(OpenModel.Revision current) {
        return revision.equals(Optional.of(current));
    }

    void setRevision(OpenModel.Revision current) {
        revision = Optional.of(current);
    }

    void setModelName(String name) {
        modelName = name;
    }

    Optional<Trace> trace() {
        return trace;
    }

    Optional<Attempt> attempt() {
        return attempt;
    }

    Optional<RunSummary> summary() {
        return summary;
    }

    Optional<String> loadFailure() {
        return loadFailure;
    }

    RunProgress progress() {
        return progress;
    }

    long bytes() {
        return bytes;
    }

    boolean isOver() {
        return summary.isPresent();
    }

    /** The status, or what the run is doing. */
    String statusText() {
        return summary.map(end -> end.status().id()).orElse((cancelled ? "stopping" : progress.phase()) + "…");
    }

    void cancel() {
        cancelled = true;
    }

    boolean isCancelled() {
        return cancelled;
    }

    /** What gives a request the run's start. It is empty for a saved run that was given one, since its file keeps none. */
    Optional<UnaryOperator<SolveRequest>> start() {
        return setup.conditions().containsKey(RunStart.CONDITION) ? start : Optional.of(request -> request);
    }

    void setStart(UnaryOperator<SolveRequest> given) {
        start = Optional.of(given);
    }

    void setOrigins(Origins known) {
        origins = Optional.of(known);
    }

    void setFingerprint(String problemFingerprint) {
        progress.began(RunProgress.WAITING);
        fingerprint = problemFingerprint;
    }

    Trace begin(Iterates iterates) {
        List<ColumnSpec> columns = Solvers.service()
                .solver(setup.solver())
                .map(solver -> solver.columns())
                .orElse(List.of());
        var begun = new Trace(label(), setup.colour(), new ConvergenceTable(columns), iterates);
        trace = Optional.of(begun);
        return begun;
    }

    void end(Result result) {
        attempt = Optional.of(new Attempt(trace.orElseGet(() -> begin(Iterates.none())), result));
        summary = Optional.of(RunSummary.of(result, fingerprint));
    }

    /** Writes an ended run to its file. If that fails, the run stays in memory. */
    void save() {
        try {
            folder.save(new RunFile(setup, summary.orElseThrow()), attempt.orElseThrow());
            bytes = folder.size(setup);
        } catch (IOException e) {
            ILog.of(RunEntry.class).error("Run " + label() + " could not be saved.", e);
        }
        if (removed.get()) {
            folder.delete(setup);
        }
    }

    /** Stops the run and deletes its file. */
    void remove() {
        cancel();
        removed.set(true);
        folder.delete(setup);
    }

    boolean isRemoved() {
        return removed.get();
    }

    /** Brings a saved run's content into memory, in the background. */
    void load() {
        if (bytes == 0 || attempt.isPresent() || loading.isBusy() || loadFailure.isPresent()) {
            return;
        }
        loading.start("Loading run " + label(), cancellation -> {
            try {
                Attempt loaded = folder.load(new RunFile(setup, summary.orElseThrow()));
                return () -> {
                    trace = Optional.of(loaded.trace());
                    attempt = Optional.of(loaded);
                    ResultsContext.get().changed();
                };
            } catch (IOException e) {
                return () -> failToLoad(String.valueOf(e.getMessage()));
            }
        });
    }

    private void failToLoad(String reason) {
        loadFailure = Optional.of("The saved run cannot be read. " + reason);
        ResultsContext.get().changed();
    }

    void unload() {
        if (bytes > 0 && !loading.isBusy()) {
            attempt = Optional.empty();
            trace = Optional.empty();
        }
    }
}
