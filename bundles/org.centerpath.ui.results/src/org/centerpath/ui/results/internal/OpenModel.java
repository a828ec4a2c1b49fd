package org.centerpath.ui.results.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.core.StopException;
import org.centerpath.io.ModelException;
import org.centerpath.report.runs.RunFile;
import org.centerpath.service.SolverService;
import org.centerpath.ui.results.Solvable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;

/** Follows one editor, and rereads its model in the background a moment after each change. */
final class OpenModel {
    private static final int QUIET_MILLISECONDS = 300;
    /** A larger file is read only to be solved. */
    private static final long LARGEST_BYTES = 32L << 20;

    private final IEditorPart editor;
    private final Solvable solvable;
    private final Runnable changed;
    private final Runnable onEdit = this::edited;
    private final Runnable reread = this::reread;
    private final IPropertyListener onProperty = (source, id) -> propertyChanged(id);

    private Optional<Facts> facts = Optional.empty();
    private Optional<Job> reading = Optional.empty();
    private int edits;
    private boolean closed;

    /** What a model is now. One that cannot be read has an empty fingerprint and no kind. */
    record Facts(String fingerprint, Optional<ProblemKind> kind) {
        static final Facts UNREADABLE = new Facts("", Optional.empty());
    }

    OpenModel(IEditorPart editor, Solvable solvable, Runnable changed) {
        this.editor = editor;
        this.solvable = solvable;
        this.changed = changed;
        solvable.addChangeListener(onEdit);
        editor.addPropertyListener(onProperty);
        edited();
    }

    Solvable solvable() {
        return solvable;
    }

    String location() {
        return ModelSource.location(editor);
    }

    boolean isDirty() {
        return editor.isDirty();
    }

    /** Empty until the model has been read. After an edit, they are the old ones until it has been read again. */
    Optional<Facts> facts() {
        return facts;
    }

    /** Takes, from any thread, what is learnt from a snapshot made now. It is dropped if the model has been edited since. */
    Consumer<Facts> learner() {
        int version = edits;
        return learnt -> Background.onUiThread(() -> {
            if (version == edits) {
                boolean addsNothing = learnt.kind().isEmpty()
                        && facts.filter(known -> known.fingerprint().equals(learnt.fingerprint()))
                                .isPresent();
                facts = addsNothing ? facts : Optional.of(learnt);
                changed.run();
            }
        });
    }

    void close() {
        closed = true;
        reading.ifPresent(job -> job.cancel());
        solvable.removeChangeListener(onEdit);
        editor.removePropertyListener(onProperty);
    }

    private void propertyChanged(int id) {
        if (id == IEditorPart.PROP_DIRTY || id == IEditorPart.PROP_INPUT) {
            edited();
        }
    }

    private void edited() {
        edits++;
        reading.ifPresent(job -> job.cancel());
        Display.getCurrent().timerExec(QUIET_MILLISECONDS, reread);
    }

    private void reread() {
        if (closed) {
            return;
        }
        if (ModelSource.file(location())
                .filter(file -> file.length() > LARGEST_BYTES)
                .isPresent()) {
            facts = Optional.empty();
            changed.run();
            return;
        }
        Solvable.Snapshot snapshot = solvable.snapshot();
        Consumer<Facts> learner = learner();
        Job job = Job.createSystem("Reading " + editor.getTitle(), monitor -> {
            try {
                Problem problem =
                        snapshot.read(SolveJob.until(monitor::isCanceled)).problem();
                learner.accept(new Facts(RunFile.fingerprint(problem), Optional.of(SolverService.kindOf(problem))));
            } catch (ModelException | StopException | OutOfMemoryError e) {
                learner.accept(Facts.UNREADABLE);
            }
        });
        job.setPriority(Job.DECORATE);
        job.schedule();
        reading = Optional.of(job);
    }
}
