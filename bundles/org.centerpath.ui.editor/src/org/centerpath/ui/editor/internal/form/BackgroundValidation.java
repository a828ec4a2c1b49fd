package org.centerpath.ui.editor.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.text.Typo;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.model.Issue;
import org.centerpath.model.Snapshots;
import org.centerpath.model.Validation;
import org.centerpath.model.edit.DoubtfulVariable;
import org.centerpath.model.edit.LoadedDocument;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.model.internal.check.ConvexityCheck;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.ui.editor.internal.SharedSnapshot;
import org.centerpath.ui.results.BackgroundJob;
import org.centerpath.ui.results.DebouncedJob;

/** Validates a document after each pause in editing, and makes its snapshots. The next edit cancels a validation. */
final class BackgroundValidation {
    private final ProblemDocument document;
    private final String name;
    private final Runnable onValidated;
    private final DebouncedJob job = new DebouncedJob("Checking the model", this::prepare, this::failed);
    private List<Diagnostic> warnings;
    private List<Issue> issues = List.of();
    private List<DoubtfulVariable> doubts = List.of();
    private Optional<Future<Model>> snapshot = Optional.empty();
    private ConvexityCheck convexity = new ConvexityCheck();

    /** @param quadratic the problem, if it is valid and has products, and so is to be tested for convexity */
    private record Outcome(List<Issue> issues, List<DoubtfulVariable> doubts, Optional<Problem> quadratic) {}

    BackgroundValidation(LoadedDocument loaded, String name, Runnable onValidated) {
        this.name = name;
        this.onValidated = onValidated;
        document = loaded.document();
        warnings = loaded.warnings();
        job.request();
    }

    void modelChanged() {
        snapshot = Optional.empty();
        convexity = new ConvexityCheck();
        job.request();
    }

    List<Issue> issues() {
        return issues;
    }

    /** The likely typo that one of the issues is about, if it is about one. */
    Optional<DoubtfulVariable> doubt(Issue issue) {
        return doubts.stream().filter(doubt -> issueOf(doubt).equals(issue)).findFirst();
    }

    /** The warnings from reading the file. */
    List<Diagnostic> warnings() {
        return warnings;
    }

    void forgetWarnings() {
        warnings = List.of();
    }

    SharedSnapshot snapshot() {
        Future<Model> pending = snapshot.orElseGet(() -> document.readBeforeNextEdit(this::read));
        snapshot = Optional.of(pending);
        List<Diagnostic> fileWarnings = warnings;
        return new SharedSnapshot(
                options -> {
                    Model model = await(pending);
                    return SharedSnapshot.withWarnings(
                            model,
                            Stream.concat(fileWarnings.stream(), model.warnings().stream())
                                    .toList());
                },
                convexity);
    }

    void close() {
        job.cancel();
    }

    /** The snapshot warns of likely typos, so that they stand beside the answer too. */
    private Model read(ProblemModel model, Checkpoint checkpoint) throws ModelException {
        Model read = Snapshots.of(model, name, checkpoint);
        return SharedSnapshot.withWarnings(
                read,
                DoubtfulVariable.in(model, read.problem()).stream()
                        .map(DoubtfulVariable::warning)
                        .toList());
    }

    private static Issue issueOf(DoubtfulVariable doubt) {
        return new Issue(false, doubt.variable(), doubt.warning().message());
    }

    private static Model await(Future<Model> pending) throws ModelException {
        try {
            return pending.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StopException(Status.CANCELLED, "The model was still being read.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof ModelException fault) {
                throw fault;
            }
            throw new StopException(Status.FAILED, "The model could not be read: " + e.getCause());
        }
    }

    private BackgroundJob.Work prepare() {
        ConvexityCheck check = convexity;
        return cancellation -> {
            Optional<Outcome> read;
            try {
                read = document.read(this::validate);
            } catch (ModelException e) {
                throw new IllegalStateException("A model that passed validation has no snapshot", e);
            }
            if (read.isEmpty()) {
                // An edit or a dry run stopped the reading, and a dry run requests no new validation.
                return job::request;
            }
            Optional<String> warning = read.get().quadratic().flatMap(problem -> check.warning(problem, cancellation));
            var found = new ArrayList<>(read.get().issues());
            read.get().doubts().forEach(doubt -> found.add(issueOf(doubt)));
            return () -> {
                doubts = read.get().doubts();
                warning.ifPresent(
                        text -> found.add(new Issue(false, document.model().getObjective(), text)));
                publish(found);
            };
        };
    }

    private Outcome validate(ProblemModel model, Checkpoint checkpoint) throws ModelException {
        List<Issue> found = Validation.of(model, checkpoint);
        boolean isQuadratic = !model.getObjective().getProducts().isEmpty();
        boolean mayBeTyped = Typo.mayBeTyped(
                model.getVariables().size(), model.getConstraints().size());
        if (found.stream().anyMatch(Issue::isError) || !isQuadratic && !mayBeTyped) {
            return new Outcome(found, List.of(), Optional.empty());
        }
        Problem problem = Snapshots.of(model, name, checkpoint).problem();
        return new Outcome(
                found, DoubtfulVariable.in(model, problem), isQuadratic ? Optional.of(problem) : Optional.empty());
    }

    private void failed(String reason) {
        publish(List.of(new Issue(false, document.model(), "The check of the model did not finish. " + reason)));
    }

    private void publish(List<Issue> found) {
        issues = found;
        onValidated.run();
    }
}
