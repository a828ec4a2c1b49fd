package org.centerpath.ui.tests;

import java.util.concurrent.Semaphore;
import org.centerpath.io.Model;
import org.centerpath.io.ModelFiles;
import org.centerpath.ui.results.Solvable;
import org.eclipse.ui.editors.text.TextEditor;

/** Holds its solve between reading and solving, so that a test can press Stop without racing the solver. */
public final class GatedEditor extends TextEditor implements Solvable {
    static final String ID = "org.centerpath.ui.tests.gated";

    private final Semaphore gate = new Semaphore(0);

    @Override
    public Snapshot snapshot() {
        String text = getDocumentProvider().getDocument(getEditorInput()).get();
        return options -> {
            Model model = ModelFiles.read("gated.mps", text, options);
            gate.acquireUninterruptibly();
            return model;
        };
    }

    boolean isHolding() {
        return gate.hasQueuedThreads();
    }

    void release() {
        gate.release();
    }
}
