package org.centerpath.ui.results.internal;

import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.runs.RunFile;
import org.centerpath.service.budget.TimeBudget;
import org.centerpath.ui.results.BackgroundJob;
import org.centerpath.ui.results.DebouncedJob;
import org.centerpath.ui.results.Solvable;
import org.centerpath.ui.results.UiThread;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;

/** Follows one editor, and rereads its model in the background a moment after each change. */
final class OpenModel {
    /** A larger file is not reread after each edit, which would take too long. It is read only to be solved. */
    private static final long LARGEST_BYTES = 32L << 20;

    /** A short MathProg text may take any time to translate. A model that takes longer than this is treated as large. */
    private static final Duration LONGEST_READING = Duration.ofSeconds(10);

    private final IEditorPart editor;
    private final Solvable solvable;
    private final Runnable changed;
    private final Runnable onEdit = this::revised;
    private final DebouncedJob reading =
            new DebouncedJob("Reading the model", this::prepareReading, reason -> update(Signature.UNREADABLE));
    private final IPropertyListener onProperty = (source, id) -> propertyChanged(id);

    /** The runs that were shown as this model's. They stay its own after Save As and after edits. */
    private final Set<RunEntry> adopted = Collections.newSetFromMap(new WeakHashMap<>());

    private Revision revision = new Revision();
    /** Whether text was typed that the signature does not take in. */
    private boolean hasUnreadTyping;

    private Optional<Signature> signature = Optional.empty();
    private int edits;
    /** The number of edits that the signature takes in. */
    private int signedEdits;

    /** Stands, by its identity, for a model between two edits. */
    static final class Revision {}

    /** A model's fingerprint and kind. A model that cannot be read has an empty fingerprint and no kind. */
    record Signature(String fingerprint, Optional<ProblemKind> kind) {
        static final Signature UNREADABLE = new Signature("", Optional.empty());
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

    String name() {
        return editor.getEditorInput().getName();
    }

    boolean owns(RunEntry run) {
        return matches(run) || adopted.contains(run);
    }

    /** Keeps a run as this model's from now on, if it matches. */
    void adopt(RunEntry run) {
        if (matches(run)) {
            adopted.add(run);
        }
    }

    /** Whether a run was started here, or solved the same problem, as one from a model's data file does. */
    boolean matches(RunEntry run) {
        return run.setup().location().equals(location())
                || !run.fingerprint().isEmpty()
                        && signature
                                .filter(known -> known.fingerprint().equals(run.fingerprint()))
                                .isPresent();
    }

    /** Compares fingerprints if both are known, so that Undo makes a run current again, and else edits and file stamps. */
    boolean differsFrom(RunEntry run, UnaryOperator<String> stampAt) {
        if (hasUnreadTyping) {
            return true;
        }
        Optional<Boolean> isOtherProblem =
                signature.map(known -> !known.fingerprint().equals(run.fingerprint()));
        BooleanSupplier isOtherFile =
                () -> editor.isDirty() || !run.setup().stamp().equals(stampAt.apply(location()));
        if (run.fingerprint().isEmpty()) {
            // All models that cannot be read have the same fingerprint, whatever their errors.
            return !run.beganAt(revision) && (isOtherProblem.orElse(false) || isOtherFile.getAsBoolean());
        }
        return isOtherProblem.orElseGet(isOtherFile::getAsBoolean);
    }

    Revision revision() {
        return revision;
    }

    /** Empty until the model has been read. After an edit, the old signature stays until the model is reread. */
    Optional<Signature> signature() {
        return signature;
    }

    /** Takes, from any thread, the signature of a snapshot that is made now. An edit in between makes it void. */
    Consumer<Signature> signatureSink() {
        int version = edits;
        return read -> UiThread.post(() -> {
            if (version == edits) {
                update(read);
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
            if (!hasUnreadTyping && solvable.isTyping()) {
                hasUnreadTyping = true;
                changed.run();
            }
        }
    }

    private void revised() {
        revision = new Revision();
        edited();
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
                var budget = new TimeBudget("Reading", Optional.of(LONGEST_READING), cancellation::isCancelled);
                Problem problem = snapshot.read(new ReadOptions(false, budget)).problem();
                var read =
                        new Signature(RunFile.fingerprint(problem), Optional.of(snapshot.kind(problem, cancellation)));
                return () -> update(read);
            } catch (ModelException e) {
                return () -> update(Signature.UNREADABLE);
            } catch (StopException e) {
                if (e.status() != Status.LIMIT) {
                    throw e;
                }
                return this::forget;
            }
        };
    }

    /** Keeps a known kind if the new signature is of the same problem and has no kind. */
    private void update(Signature read) {
        if (read.kind().isPresent()
                || signature
                        .filter(known -> known.fingerprint().equals(read.fingerprint()))
                        .isEmpty()) {
            signature = Optional.of(read);
        }
        signedEdits = edits;
        hasUnreadTyping = solvable.isTyping();
        changed.run();
    }

    /** Drops a signature from before the last edit. A solve may have given a current one. */
    private void forget() {
        if (signedEdits != edits) {
            signature = Optional.empty();
        }
        hasUnreadTyping = solvable.isTyping();
        changed.run();
    }
}
