package org.centerpath.app.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;

/** Window > Switch Theme: from light to dark or back. Eclipse has no public way to do so. */
@SuppressWarnings("restriction")
public final class ThemeHandler extends AbstractHandler {
    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        boolean isDark = engine.getActiveTheme() != null
                && engine.getActiveTheme().getId().startsWith(DARK);
        engine.setTheme(isDark ? LIGHT : DARK, true);
        return null;
    }
}
