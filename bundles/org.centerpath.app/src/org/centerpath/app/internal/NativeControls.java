package org.centerpath.app.internal;

import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.forms.widgets.Form;

/**
 * Keeps the theme's style sheet off push buttons, drop-down lists and toolbars under GTK. One that is given colours no longer
 * shows whether it is disabled, and GTK itself draws these light or dark with the theme.
 */
final class NativeControls {
    private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";

    private NativeControls() {}

    /** Must come before the workbench starts, so that it sees each new control before the CSS engine does. */
    static void install(Display display) {
        if (Util.isGtk()) {
            display.addListener(SWT.Skin, event -> {
                if (event.widget instanceof Control control && isNative(control)) {
                    control.setData(UNSTYLED, true);
                }
            });
        }
    }

    private static boolean isNative(Control control) {
        boolean isPushButton = control instanceof Button && (control.getStyle() & SWT.PUSH) != 0;
        return (isPushButton || control instanceof Combo || control instanceof ToolBar) && !isInForm(control);
    }

    /** A form's toolkit gives its controls colours, which only the style sheet can replace. */
    private static boolean isInForm(Control control) {
        Composite parent = control.getParent();
        return parent instanceof Form || parent != null && isInForm(parent);
    }
}
