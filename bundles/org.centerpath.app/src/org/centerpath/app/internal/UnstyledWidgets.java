package org.centerpath.app.internal;

import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.forms.widgets.Form;

/** Keeps the theme's style sheet, which colours everything, off the widgets that are better without it. */
final class UnstyledWidgets {
    private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";

    private UnstyledWidgets() {}

    /** Must come before the workbench starts, so that it sees each new widget before the CSS engine does. */
    static void install(Display display) {
        display.addListener(SWT.Skin, event -> {
            if (followsItsControl(event.widget) || event.widget instanceof Control control && isLeftToGtk(control)) {
                event.widget.setData(UNSTYLED, true);
            }
        });
    }

    /** The rows of a table and the like have their control's colours, unless a view gives them others. */
    private static boolean followsItsControl(Widget widget) {
        return widget instanceof Item && !(widget instanceof CTabItem);
    }

    /** Under GTK, a button with colours of its own never looks disabled. GTK itself draws it light or dark. */
    private static boolean isLeftToGtk(Control control) {
        boolean isPushButton = control instanceof Button && (control.getStyle() & SWT.PUSH) != 0;
        return Util.isGtk()
                && (isPushButton || control instanceof Combo || control instanceof ToolBar)
                && !isInForm(control);
    }

    /** A form's toolkit gives its controls colours, which only the style sheet can replace. */
    private static boolean isInForm(Control control) {
        Composite parent = control.getParent();
        return parent instanceof Form || parent != null && isInForm(parent);
    }
}
