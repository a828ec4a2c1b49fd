package org.centerpath.app.internal;

import org.centerpath.ui.results.ResultViews;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The model above its tables, and beside them the runs above their charts. */
public final class ModellingPerspective implements IPerspectiveFactory {
    static final String ID = "org.centerpath.app.modelling";

    private static final float LEFT_SHARE = 0.62f;
    private static final float EDITOR_SHARE = 0.52f;
    private static final float RUNS_SHARE = 0.3f;

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        layout.createFolder("runs", IPageLayout.RIGHT, LEFT_SHARE, layout.getEditorArea())
                .addView(ResultViews.RUNS);
        IFolderLayout charts = layout.createFolder("charts", IPageLayout.BOTTOM, RUNS_SHARE, "runs");
        charts.addView(ResultViews.CHART);
        charts.addView(ResultViews.GEOMETRY);
        IFolderLayout results =
                layout.createFolder("results", IPageLayout.BOTTOM, EDITOR_SHARE, layout.getEditorArea());
        results.addView(ResultViews.SOLUTION);
        results.addView(ResultViews.CONVERGENCE);
        results.addView(ResultViews.COMPARISON);
        results.addPlaceholder("org.centerpath.ui.*");
    }
}
