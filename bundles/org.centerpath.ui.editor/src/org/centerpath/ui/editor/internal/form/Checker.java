package org.centerpath.ui.editor.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.model.Issue;
import org.centerpath.model.Snapshots;
import org.centerpath.model.Validation;
import org.centerpath.model.edit.Opened;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.ui.editor.internal.Chore;
import org.centerpath.ui.results.Solvable;

/** Validates a document in the background after each edit, and keeps the snapshot that this takes for Solve. */
final class Checker {
    private final ProblemDocument document;
    private final String name;
    private final Runnable onChecked;
    private final Chore chore = new Chore("Checking the model", () -> this::check);
    private List<Diagnostic> warnings;
    private List<Issue> issues = List.of();
    private Optional<Future<Model>> current = Optional.empty();

    private record Outcome(List<Issue> issues, Optional<Model> snapshot) {}

    Checker(Opened opened, String name, Runnable onChecked) {
        this.name = name;
        this.onChecked = onChecked;
        document = opened.document();
        warnings = opened.warnings();
        document.addListener(() -> {
            current = Optional.empty();
            chore.request();
        });
        chore.request();
    }

    List<Issue> issues() {
        return issues;
    }

    /** What the reader of the file had to choose. */
    List<Diagnostic> warnings() {
        return warnings;
    }

    void forgetWarnings() {
        warnings = List.of();
    }

    Solvable.Snapshot snapshot() {
        Future<Model> pending =
                current.orElseGet(() -> document.pin((model, checkpoint) -> Snapshots.of(model, name, checkpoint)));
        current = Optional.of(pending);
        List<Diagnostic> notes = warnings;
        return options -> {
            Model model = await(pending);
            return new Model(model.problem(), notes, model.start(), model.configurations());
        };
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

    void close() {
        chore.cancel();
    }

    private Runnable check(Checkpoint checkpoint) {
        Optional<Outcome> read;
        try {
            read = document.read((model, giveWay) -> {
                List<Issue> found = Validation.of(model, giveWay);
                boolean sound = found.stream().noneMatch(Issue::isError);
                return new Outcome(found, sound ? Optional.of(Snapshots.of(model, name, giveWay)) : Optional.empty());
            });
        } catch (ModelException e) {
            throw new IllegalStateException("A model that passed validation has no snapshot", e);
        }
        if (read.isEmpty()) {
            return chore::request;
        }
        Outcome outcome = read.get();
        var found = new ArrayList<>(outcome.issues());
        outcome.snapshot()
                .flatMap(model -> Validation.convexity(model.problem()))
                .ifPresent(
                        warning -> found.add(new Issue(false, document.model().getObjective(), warning)));
        return () -> {
            issues = found;
            current = outcome.snapshot().map(CompletableFuture::completedFuture);
            onChecked.run();
        };
    }
}
