package org.centerpath.app.internal;

import org.centerpath.ui.results.UiThread;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;

/** Keeps the name of the active editor's file in the window's title, with a star while it has unsaved edits. */
@NonNullByDefault({})
final class WindowTitle implements IPartListener2 {
    static final String PRODUCT = "Centerpath";

    private final IWorkbenchWindowConfigurer window;
    private final IPropertyListener onChange = (source, property) -> update();

    private WindowTitle(IWorkbenchWindowConfigurer window) {
        this.window = window;
    }

    static void follow(IWorkbenchWindowConfigurer window) {
        var title = new WindowTitle(window);
        window.getWindow().getPartService().addPartListener(title);
        title.update();
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        // The page has no new active editor yet.
        UiThread.post(this::update);
    }

    private void update() {
        IWorkbenchPage page = window.getWindow().getActivePage();
        IEditorPart editor = page == null ? null : page.getActiveEditor();
        if (editor == null || editor instanceof WelcomePage) {
            window.setTitle(PRODUCT);
        } else {
            // An editor holds each listener once, however often it is added.
            editor.addPropertyListener(onChange);
            window.setTitle((editor.isDirty() ? "*" : "") + editor.getTitle() + " – " + PRODUCT);
        }
    }
}
