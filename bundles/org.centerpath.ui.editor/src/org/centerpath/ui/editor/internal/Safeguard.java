package org.centerpath.ui.editor.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.centerpath.io.ModelException;
import org.centerpath.model.edit.FileStamp;
import org.centerpath.model.edit.Recovery;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;

/** Keeps an editor's work from being lost: it watches the file for other writers, and keeps a copy of unsaved edits. */
public final class Safeguard {
    private static final int PERIOD_MILLISECONDS = 1500;

    /** One thread, so that a copy is never written after the order to discard it. */
    private static final ExecutorService WRITER = Executors.newSingleThreadExecutor(task -> {
        var thread = new Thread(task, "Recovery copies");
        thread.setDaemon(true);
        return thread;
    });

    private final ModelEditor editor;
    private final Display display = Display.getCurrent();
    private final Runnable timer = this::tick;
    private Path file;
    private FileStamp known;
    private Future<?> writing = CompletableFuture.completedFuture(true);
    private volatile boolean copyIsBehind;
    private boolean copyIsOnOffer;
    private boolean closed;

    /** Call this before the editor reads its file. */
    public Safeguard(ModelEditor editor, Path file) {
        this.editor = editor;
        this.file = file;
        known = FileStamp.of(file);
        copyIsOnOffer = recovery().has(file);
        display.timerExec(copyIsOnOffer ? 1 : PERIOD_MILLISECONDS, timer);
    }

    public static Recovery recovery() {
        return new Recovery(Platform.getStateLocation(FrameworkUtil.getBundle(Safeguard.class))
                .toPath()
                .resolve("recovery"));
    }

    public void edited() {
        copyIsBehind = true;
    }

    /** To be called just before the editor reads its file again. */
    public void rereading() {
        known = FileStamp.of(file);
        copyIsBehind = true;
    }

    /** Takes back {@link #rereading}: the file counts as changed again. */
    public void notReread() {
        known = FileStamp.MISSING;
    }

    /** Whether a save may go ahead. It asks if that would overwrite another program's work. */
    public boolean maySave() {
        FileStamp now = FileStamp.of(file);
        return now.equals(known)
                || now.equals(FileStamp.MISSING)
                || Dialogs.dares(
                        shell(),
                        "File Changed",
                        name() + " has been changed by another program. Saving replaces those changes.",
                        "Cancel",
                        "Replace");
    }

    public void saved(Path target) {
        discardCopy();
        file = target;
        known = FileStamp.of(target);
    }

    /** The user has saved the edits or given them up. */
    public void close() {
        closed = true;
        display.timerExec(-1, timer);
        discardCopy();
    }

    public static void explainFailedSave(Shell shell, ModelException failure) {
        Dialogs.error(
                shell,
                "Not Saved",
                failure.getMessage() + "\n\nThe file is as it was, and your edits are still in the editor.");
    }

    private void tick() {
        if (!copyIsOnOffer) {
            updateCopy();
        }
        // A question must not land on top of another, or in the middle of a save.
        if (Arrays.stream(display.getShells()).noneMatch(Safeguard::isModal)) {
            if (copyIsOnOffer) {
                offerCopy();
            } else {
                checkFile();
            }
        }
        if (!closed && !display.isDisposed()) {
            display.timerExec(PERIOD_MILLISECONDS, timer);
        }
    }

    private void offerCopy() {
        boolean discard = Dialogs.dares(
                shell(),
                "Unsaved Edits",
                "Centerpath ended before your edits to " + name() + " were saved.",
                "Recover",
                "Discard");
        try {
            if (!discard && !closed) {
                editor.restore(recovery().text(file));
            }
        } catch (IOException e) {
            Dialogs.error(shell(), "Unsaved Edits", "The copy in " + recovery().folder() + " cannot be read.");
        }
        copyIsOnOffer = false;
        copyIsBehind = true;
    }

    private void checkFile() {
        FileStamp now = FileStamp.of(file);
        if (now.equals(known)) {
            return;
        }
        known = now;
        boolean reload = !now.equals(FileStamp.MISSING)
                && (!editor.isDirty()
                        || Dialogs.dares(
                                shell(),
                                "File Changed",
                                name()
                                        + " has been changed by another program. If you keep your edits, saving them replaces those changes.",
                                "Keep My Edits",
                                "Reload"));
        if (closed) {
            return;
        }
        if (reload) {
            editor.reload();
        } else {
            editor.markUnsaved();
            edited();
        }
    }

    private void updateCopy() {
        if (!copyIsBehind || !writing.isDone()) {
            return;
        }
        copyIsBehind = false;
        if (!editor.isDirty()) {
            discardCopy();
            return;
        }
        Path original = file;
        ModelEditor.Draft draft = editor.draft();
        writing = WRITER.submit(() -> {
            try {
                Optional<String> text = draft.text();
                if (text.isPresent()) {
                    recovery().keep(original, text.get());
                } else {
                    copyIsBehind = true;
                }
            } catch (IOException | ModelException e) {
                ILog.of(Safeguard.class).warn("No recovery copy could be kept of " + original, e);
            }
        });
    }

    /** Waits, since the process may be about to end. A copy that the user has not yet been asked about stays. */
    private void discardCopy() {
        if (copyIsOnOffer) {
            return;
        }
        Path original = file;
        CompletableFuture.runAsync(
                        () -> {
                            try {
                                recovery().discard(original);
                            } catch (IOException e) {
                                ILog.of(Safeguard.class)
                                        .warn("The recovery copy could not be deleted of " + original, e);
                            }
                        },
                        WRITER)
                .join();
    }

    private static boolean isModal(Shell shell) {
        return shell.isVisible() && (shell.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0;
    }

    private Shell shell() {
        return editor.getSite().getShell();
    }

    private String name() {
        return file.getFileName().toString();
    }
}
