package org.centerpath.ui.results.internal;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Heap;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.core.Result;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Verdict;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.report.Iterates;
import org.centerpath.report.Trace;
import org.centerpath.report.indexed.Origins;
import org.centerpath.runs.RunFile;
import org.centerpath.service.SolveRequest;
import org.centerpath.ui.results.Solvable;
import org.centerpath.ui.results.Solvers;
import org.centerpath.ui.results.UiThread;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Reads one model and solves it for each of its runs, one after another so that their times compare. It knows no
 * widget: the views look at the runs as often as they like, so a fast solver never waits for the screen.
 */
final class SolveJob extends Job {
    /** The job family of all solves. */
    static final Object FAMILY = SolveJob.class;

    private static final long PROGRESS_NANOSECONDS = 200_000_000;

    /** A run's origins stay in memory while it is listed, so one with more variables and constraints keeps none. */
    private static final int MOST_ORIGINS = 200_000;

    private final ResultsContext context;
    private final List<RunEntry> runs;
    private final Solvable editor;
    private final Solvable.Snapshot snapshot;
    private final Consumer<OpenModel.Signature> signatureSink;
    private final SolvePlan plan;
    private boolean hasRunAfterSolve;
    private long lastProgress = System.nanoTime();

    /** Captures the model at once. The runs are those of the plan. */
    SolveJob(ResultsContext context, OpenModel model, List<RunEntry> runs, SolvePlan plan) {
        super("Solving " + runs.get(0).modelName());
        this.context = context;
        this.runs = runs;
        this.plan = plan;
        editor = model.solvable();
        snapshot = editor.snapshot();
        signatureSink = model.signatureSink();
        runs.forEach(run -> run.setRevision(model.revision()));
        // A job that is cancelled before its turn never runs, and one that throws leaves runs unfinished.
        addJobChangeListener(IJobChangeListener.onDone(event -> endLeftovers(event.getResult())));
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
        return family == FAMILY;
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask("", runs.size() > 1 ? runs.size() : IProgressMonitor.UNKNOWN);
        try {
            runs.get(0).progress().startClock();
            runs.forEach(run -> run.progress().began("reading"));
            Checkpoint reading = checkpoint(monitor, runs, "The model was still being read.");
            Model model = snapshot.readToSolve(new ReadOptions(false, reading), List.copyOf(runs), statement -> {
                runs.forEach(run -> run.progress().began("translating " + statement));
                report(monitor, () -> "Translating " + statement);
            });
            keepOrigins(model);
            List<RunEntry> suitable = keepSuitableRuns(model.problem(), reading);
            UnaryOperator<SolveRequest> start = plan.start().read(model);
            for (RunEntry run : suitable) {
                run.setStart(start);
                end(run, afterSolve(run, model, solve(run, model, monitor), monitor));
                monitor.worked(1);
            }
        } catch (ModelException e) {
            UiThread.post(() -> editor.reveal(e));
            untickOutdated();
            endAll(e.status(), describe(e));
        } catch (StopException e) {
            endAll(e.status(), e.reason());
        } catch (OutOfMemoryError e) {
            endAll(Status.FAILED, "The model does not fit in memory. " + Heap.advice());
        }
        return org.eclipse.core.runtime.Status.OK_STATUS;
    }

    /** Stops work, with this reason, once the job is cancelled or all the runs that it serves are. */
    private static Checkpoint checkpoint(IProgressMonitor monitor, List<RunEntry> served, String reason) {
        return () -> {
            if (monitor.isCanceled() || served.stream().allMatch(run -> run.isCancelled())) {
                throw new StopException(Status.CANCELLED, reason);
            }
        };
    }

    /** An error's place and cause, with its file if that is not the model's own. */
    private String describe(ModelException error) {
        String file = new File(error.file()).getName();
        return file.equals(runs.get(0).setup().model())
                ? error.diagnostic().toString()
                : file + (error.diagnostic().line() == 0 ? ": " : ", ") + error.diagnostic();
    }

    private void keepOrigins(Model model) {
        Problem problem = model.problem();
        model.origin()
                .filter(origin -> problem.variables() + problem.constraints() <= MOST_ORIGINS)
                .map(origin -> new Origins(origin::ofVariable, origin::ofConstraint).copyFor(problem))
                .ifPresent(origins -> runs.forEach(run -> run.setOrigins(origins)));
    }

    private List<RunEntry> keepSuitableRuns(Problem problem, Checkpoint checkpoint) {
        String fingerprint = RunFile.fingerprint(problem);
        // Classifying a QP takes a factorisation, which a single run leaves to the service.
        Optional<ProblemKind> kind = runs.size() > 1 || problem.isLinear()
                ? Optional.of(snapshot.kind(problem, checkpoint))
                : Optional.empty();
        signatureSink.accept(new OpenModel.Signature(fingerprint, kind));
        runs.forEach(run -> run.setFingerprint(fingerprint));
        untickOutdated();
        List<RunEntry> able = runs.stream()
                .filter(run -> !plan.skipsUnsuitable()
                        || kind.isEmpty()
                        || takes(run.setup().solver(), kind.get()))
                .toList();
        List<RunEntry> kept = able.isEmpty() ? runs.subList(0, 1) : able;
        runs.stream().filter(run -> !kept.contains(run)).forEach(run -> run.remove());
        return kept;
    }

    private void untickOutdated() {
        UiThread.post(() -> context.runs().untickOutdatedBy(runs.get(0)));
    }

    static boolean takes(String solverId, ProblemKind kind) {
        return Solvers.service()
                .solver(solverId)
                .filter(solver -> solver.kinds().contains(kind))
                .isPresent();
    }

    /** Solvers that are being compared keep their own points. A single run shows values, so it may get the vertex. */
    private SolveRequest.Purpose purpose(Model model) {
        if (runs.size() > 1) {
            return SolveRequest.Purpose.VERDICT;
        }
        return model.origin().filter(origin -> origin.readsValues()).isPresent()
                ? SolveRequest.Purpose.EXACT_VALUES
                : SolveRequest.Purpose.VALUES;
    }

    private Result solve(RunEntry run, Model model, IProgressMonitor monitor) {
        RunProgress progress = run.progress();
        progress.startClock();
        progress.read(model.problem());
        Trace trace = run.begin(Iterates.forVariables(model.problem().variables()));
        SolveRequest request = run.start()
                .orElseThrow()
                .apply(run.request())
                .withPhaseListener(progress)
                .withPurpose(purpose(model))
                .withCancellation(() -> monitor.isCanceled() || run.isCancelled())
                .withListener((iteration, iterate) -> {
                    progress.began(RunProgress.SOLVING);
                    trace.iterated(iteration, iterate);
                    report(monitor, () -> run.label() + ", iteration " + iteration.number());
                });
        return warned(Solvers.service().solve(model.problem(), request), model.warnings());
    }

    /** Lets the model print and write for the first optimum. A failure is a warning, since the verdict stands. */
    private Result afterSolve(RunEntry run, Model model, Result result, IProgressMonitor monitor) {
        boolean hasOptimum = result.status() == Status.OPTIMAL || result.status() == Status.LOCALLY_OPTIMAL;
        if (hasRunAfterSolve || !hasOptimum || model.origin().isEmpty()) {
            return result;
        }
        hasRunAfterSolve = true;
        run.progress().began("reporting");
        Checkpoint checkpoint = checkpoint(monitor, List.of(run), "They were stopped.");
        String failure;
        try {
            return warned(result, model.origin().get().afterSolve(result, checkpoint));
        } catch (ModelException e) {
            UiThread.post(() -> editor.reveal(e));
            failure = describe(e);
        } catch (StopException e) {
            failure = e.reason();
        } catch (OutOfMemoryError e) {
            failure = "They ran out of memory. " + Heap.advice();
        }
        return result.withWarnings(List.of("The statements after solve did not finish. " + failure));
    }

    private static Result warned(Result result, List<Diagnostic> warnings) {
        return result.withWarnings(
                warnings.stream().map(warning -> warning.toString()).toList());
    }

    private void report(IProgressMonitor monitor, Supplier<String> progress) {
        if (System.nanoTime() - lastProgress > PROGRESS_NANOSECONDS) {
            lastProgress = System.nanoTime();
            monitor.subTask(progress.get());
        }
    }

    private void end(RunEntry run, Result result) {
        run.end(result);
        context.changed();
        run.save();
        context.changed();
    }

    /** Ends the first unfinished run with a reason that applies to all of them, and removes the others. */
    private void endAll(Status status, String reason) {
        List<RunEntry> unfinished =
                runs.stream().filter(run -> !run.isOver() && !run.isRemoved()).toList();
        if (unfinished.isEmpty()) {
            return;
        }
        unfinished.stream().skip(1).forEach(run -> run.remove());
        RunEntry first = unfinished.get(0);
        Problem nothing = Problem.draft(SparseMatrix.zero(0, 0)).build();
        end(first, new Result(nothing, first.setup().solver(), Verdict.of(status, reason), 0, 0, List.of(), List.of()));
    }

    private void endLeftovers(IStatus outcome) {
        if (outcome.getSeverity() == IStatus.CANCEL) {
            endAll(Status.CANCELLED, "The solve was cancelled before it began.");
        } else {
            endAll(Status.FAILED, outcome.getMessage() + " " + outcome.getException());
        }
    }
}
