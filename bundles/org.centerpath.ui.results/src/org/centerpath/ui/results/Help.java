package org.centerpath.ui.results;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/**
 * Leads to the manual. An address is a page's path below {@code docs/} with an optional anchor, such as
 * {@code "editing.md#algebra"}. Write it as one literal, so that the tests can find it and check that it exists.
 */
public final class Help {
    /** The command's parameter, and the key under which a control holds its address. */
    public static final String ADDRESS = "org.centerpath.ui.help.address";

    private static final String COMMAND = "org.centerpath.ui.help.open";

    private Help() {}

    /** Shows the manual at an address. From a modal dialog, the manual opens in a window above that dialog. */
    public static void open(String address) {
        var workbench = PlatformUI.getWorkbench();
        var command = workbench.getService(ICommandService.class).getCommand(COMMAND);
        if (!command.isDefined()) {
            return;
        }
        try {
            workbench
                    .getService(IHandlerService.class)
                    .executeCommand(ParameterizedCommand.generateCommand(command, Map.of(ADDRESS, address)), null);
        } catch (CommandException e) {
            ILog.of(Help.class).error("The manual could not be opened at " + address, e);
        }
    }

    /** A link for a form, which shows the manual at an address. */
    public static Link link(Composite parent, String text, String address) {
        var link = new Link(parent, SWT.NONE);
        link.setText("<a>" + text + "</a>");
        link.setToolTipText("Open the manual");
        link.addListener(SWT.Selection, event -> open(address));
        attach(link, address);
        return link;
    }

    /** Makes F1 lead to an address while the focus is in a control. Elsewhere it leads to the active part's page. */
    public static void attach(Control control, String address) {
        control.setData(ADDRESS, address);
    }

    /** The address that is attached to a control, or else to the nearest control around it. */
    public static Optional<String> attachedTo(Control control) {
        if (control.getData(ADDRESS) instanceof String address) {
            return Optional.of(address);
        }
        Composite parent = control.getParent();
        return parent == null ? Optional.empty() : attachedTo(parent);
    }
}
