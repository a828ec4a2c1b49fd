package org.centerpath.ui.editor.internal.form;

import java.util.EventObject;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.ui.results.UiThread;
import org.eclipse.emf.common.command.CommandStackListener;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Turns any number of notifications from a document into one refresh. The refresh comes at the end of the command or,
 * for changes that no command made, when the UI thread is next free.
 */
final class RefreshAdapter extends AdapterImpl implements CommandStackListener {
    private final ProblemDocument document;
    private final Runnable refresh;
    private boolean isStale;

    RefreshAdapter(ProblemDocument document, Runnable refresh) {
        this.document = document;
        this.refresh = refresh;
        document.eAdapters().add(this);
        document.domain().getCommandStack().addCommandStackListener(this);
    }

    @Override
    public void notifyChanged(@Nullable Notification change) {
        if (!isStale) {
            isStale = true;
            UiThread.post(this::refreshIfStale);
        }
    }

    @Override
    public void commandStackChanged(@Nullable EventObject event) {
        isStale = false;
        refresh.run();
    }

    void refreshIfStale() {
        if (isStale) {
            isStale = false;
            refresh.run();
        }
    }

    void dispose() {
        document.eAdapters().remove(this);
        document.domain().getCommandStack().removeCommandStackListener(this);
        isStale = false;
    }
}
