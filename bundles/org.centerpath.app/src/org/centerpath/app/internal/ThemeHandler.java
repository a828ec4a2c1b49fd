package org.centerpath.app.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.Section;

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
        for (Shell shell : Display.getCurrent().getShells()) {
            refreshSections(shell);
        }
        return null;
    }

    /** A section of a form keeps a picture of its title bar, which it draws again only after a resize. */
    private static void refreshSections(Control control) {
        if (control instanceof Section) {
            control.notifyListeners(SWT.Resize, new Event());
        }
        if (control instanceof Composite parent) {
            for (Control child : parent.getChildren()) {
                refreshSections(child);
            }
        }
    }
}
