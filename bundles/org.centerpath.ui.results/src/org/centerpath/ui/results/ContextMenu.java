package org.centerpath.ui.results;

import java.util.ArrayList;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;

/** A control's context menu, and the workbench commands that it serves while it has the focus. */
public final class ContextMenu {
    private final Control control;
    private final IWorkbenchPartSite site;
    private final Menu menu;

    public ContextMenu(Control control, IWorkbenchPartSite site) {
        this.control = control;
        this.site = site;
        menu = new Menu(control);
        control.setMenu(menu);
    }

    public ContextMenu add(String label, Runnable action) {
        return add(label, () -> true, action);
    }

    public ContextMenu add(String label, BooleanSupplier isEnabled, Runnable action) {
        var item = new MenuItem(menu, SWT.PUSH);
        item.setText(label);
        item.addListener(SWT.Selection, event -> action.run());
        menu.addListener(SWT.Show, event -> item.setEnabled(isEnabled.getAsBoolean()));
        return this;
    }

    /** Adds an item that the main menu and the command's shortcut also reach. */
    public ContextMenu command(String id, String label, Runnable action) {
        IHandlerService handlers = site.getService(IHandlerService.class);
        var handler = new AbstractHandler() {
            @Override
            public @Nullable Object execute(@Nullable ExecutionEvent event) {
                action.run();
                return null;
            }
        };
        var active = new ArrayList<IHandlerActivation>();
        Listener withdraw = event -> {
            handlers.deactivateHandlers(active);
            active.clear();
        };
        control.addListener(SWT.FocusIn, withdraw);
        control.addListener(SWT.FocusIn, event -> active.add(handlers.activateHandler(id, handler)));
        control.addListener(SWT.FocusOut, withdraw);
        return add(label, action);
    }
}
