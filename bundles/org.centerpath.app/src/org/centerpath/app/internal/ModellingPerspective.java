package org.centerpath.app.internal;

import org.centerpath.ui.results.ResultViews;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Models above, results below. */
public final class ModellingPerspective implements IPerspectiveFactory {
    static final String ID = "org.centerpath.app.modelling";

    private static final float EDITOR_SHARE = 0.42f;

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        IFolderLayout results =
                layout.createFolder("results", IPageLayout.BOTTOM, EDITOR_SHARE, layout.getEditorArea());
        results.addView(ResultViews.CONVERGENCE);
        results.addPlaceholder("org.centerpath.ui.results.*");
    }
}
