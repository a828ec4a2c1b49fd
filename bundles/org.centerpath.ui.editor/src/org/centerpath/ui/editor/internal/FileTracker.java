package org.centerpath.ui.editor.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.centerpath.io.ModelException;
import org.centerpath.model.edit.FileStamp;
import org.centerpath.model.edit.RecoveryStore;
import org.centerpath.ui.results.BackgroundJob;
import org.centerpath.ui.results.Confirmation;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;

/** Watches an editor's file for changes by other programs, and keeps a recovery copy of the unsaved edits. */
public final class FileTracker {
    /** How often the file is examined and the copy renewed, and so roughly how much typing a crash can lose. */
    private static final int PERIOD_MILLISECONDS = 1500;

    private final BackgroundJob copying = BackgroundJob.hidden(
            reason -> ILog.of(FileTracker.class).warn("No recovery copy could be kept. " + reason));
    private final ModelEditor editor;
    private final Display display = Display.getCurrent();
    private final Runnable timer = this::tick;
    private Path file;
    private FileStamp known;
    private boolean wasMissing;
    private boolean copyIsStale;
    private boolean copyIsOnOffer;
    private boolean closed;

    /** Call this before the editor reads its file. */
    public FileTracker(ModelEditor editor, Path file) {
        this.editor = editor;
        this.file = file;
        SaveBatch.reset(display);
        known = FileStamp.of(file);
        copyIsOnOffer = recovery().has(file);
        display.timerExec(copyIsOnOffer ? 1 : PERIOD_MILLISECONDS, timer);
    }

    public static RecoveryStore recovery() {
        return new RecoveryStore(Platform.getStateLocation(FrameworkUtil.getBundle(FileTracker.class))
                .toPath()
                .resolve("recovery"));
    }

    public void edited() {
        copyIsStale = true;
    }

    /** To be called just before the editor reads its file again. */
    public void rereading() {
        known = FileStamp.of(file);
        copyIsStale = true;
    }

    /** To be called if the reading was given up, so that the file counts as changed again. */
    public void notReread() {
        known = FileStamp.MISSING;
    }

    /** Whether a save may go ahead. The user is asked if the save would overwrite another program's changes. */
    public boolean maySave() {
        FileStamp now = FileStamp.of(file);
        return now.equals(known)
                || now.equals(FileStamp.MISSING)
                || Confirmation.ask(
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

    /** To be called when the editor closes. By then the user has saved the edits or given them up. */
    public void close() {
        closed = true;
        SaveBatch.reset(display);
        display.timerExec(-1, timer);
        discardCopy();
    }

    public static void explainFailedSave(Shell shell, ModelException failure) {
        MessageDialog.openError(
                shell,
                "Not Saved",
                failure.getMessage() + "\n\nThe file is as it was, and your edits are still in the editor.");
    }

    private void tick() {
        if (!copyIsOnOffer) {
            updateCopy();
        }
        // A question must not open over another dialog, which may belong to a save.
        if (Arrays.stream(display.getShells()).noneMatch(FileTracker::isModal)) {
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
        boolean discard = Confirmation.ask(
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
            MessageDialog.openError(
                    shell(), "Unsaved Edits", "The copy in " + recovery().folder() + " cannot be read.");
        }
        copyIsOnOffer = false;
        copyIsStale = true;
    }

    private void checkFile() {
        FileStamp now = FileStamp.of(file);
        // Spreadsheet programs save by moving the old file away first, so a file counts as deleted at the second look.
        boolean justVanished = now.equals(FileStamp.MISSING) && !wasMissing;
        wasMissing = now.equals(FileStamp.MISSING);
        if (now.equals(known) || justVanished) {
            return;
        }
        known = now;
        boolean reload = !now.equals(FileStamp.MISSING)
                && (!editor.isDirty()
                        || Confirmation.ask(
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
        if (!copyIsStale || copying.isBusy()) {
            return;
        }
        copyIsStale = false;
        if (!editor.isDirty()) {
            discardCopy();
            return;
        }
        Path original = file;
        ModelEditor.RecoveryText recoveryText = editor.recoveryText();
        copying.start("Keeping a recovery copy", cancellation -> {
            try {
                Optional<String> text = recoveryText.text();
                if (text.isEmpty()) {
                    return this::edited;
                }
                recovery().keep(original, text.get());
            } catch (IOException | ModelException e) {
                ILog.of(FileTracker.class).warn("No recovery copy could be kept of " + original, e);
            }
            return () -> {};
        });
    }

    /** Deletes the copy at once, since the process may be about to end. A copy that is still to be offered stays. */
    private void discardCopy() {
        if (copyIsOnOffer) {
            return;
        }
        copying.cancelAndWait();
        try {
            recovery().discard(file);
        } catch (IOException e) {
            ILog.of(FileTracker.class).warn("The recovery copy of " + file + " could not be deleted.", e);
        }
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
