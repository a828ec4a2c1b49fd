package org.centerpath.ui.results.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.runs.RunFile;
import org.centerpath.service.SolverService;
import org.centerpath.ui.results.BackgroundJob;
import org.centerpath.ui.results.DebouncedJob;
import org.centerpath.ui.results.Solvable;
import org.centerpath.ui.results.UiThread;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;

/** Follows one editor, and rereads its model in the background a moment after each change. */
final class OpenModel {
    /** A larger file is read only to be solved. */
    private static final long LARGEST_BYTES = 32L << 20;

    private final IEditorPart editor;
    private final Solvable solvable;
    private final Runnable changed;
    private final Runnable onEdit = this::edited;
    private final DebouncedJob reading =
            new DebouncedJob("Reading the model", this::prepareReading, reason -> update(Facts.UNREADABLE));
    private final IPropertyListener onProperty = (source, id) -> propertyChanged(id);

    private Optional<Facts> facts = Optional.empty();
    private int edits;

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
        return learnt -> UiThread.post(() -> {
            if (version == edits) {
                update(learnt);
            }
        });
    }

    void close() {
        reading.cancel();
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
        reading.request();
    }

    private BackgroundJob.Work prepareReading() {
        if (ModelSource.file(location())
                .filter(file -> file.length() > LARGEST_BYTES)
                .isPresent()) {
            return cancellation -> this::forget;
        }
        Solvable.Snapshot snapshot = solvable.snapshot();
        return cancellation -> {
            try {
                Problem problem =
                        snapshot.read(new ReadOptions(false, cancellation)).problem();
                var read = new Facts(RunFile.fingerprint(problem), Optional.of(SolverService.kindOf(problem)));
                return () -> update(read);
            } catch (ModelException e) {
                return () -> update(Facts.UNREADABLE);
            }
        };
    }

    /** Keeps a known kind if the new facts are of the same problem and lack one. */
    private void update(Facts read) {
        if (read.kind().isPresent()
                || facts.filter(known -> known.fingerprint().equals(read.fingerprint()))
                        .isEmpty()) {
            facts = Optional.of(read);
        }
        changed.run();
    }

    private void forget() {
        facts = Optional.empty();
        changed.run();
    }
}
