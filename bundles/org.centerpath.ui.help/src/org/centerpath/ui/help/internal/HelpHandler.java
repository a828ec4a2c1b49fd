package org.centerpath.ui.help.internal;

import java.io.IOException;
import java.util.Optional;
import org.centerpath.ui.help.internal.manual.ManualAddress;
import org.centerpath.ui.results.Help;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.handlers.HandlerUtil;

/** Shows the manual at the command's address. With none, as for F1, it explains the focused control or the active part. */
public final class HelpHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        ManualAddress address = Optional.ofNullable(event.getParameter(Help.ADDRESS))
                .or(() -> Optional.ofNullable(Display.getCurrent().getFocusControl())
                        .flatMap(control -> Help.attachedTo(control)))
                .or(() ->
                        Optional.ofNullable(HandlerUtil.getActivePartId(event)).flatMap(id -> HelpTopics.of(id)))
                .map(text -> ManualAddress.of(text))
                .orElse(ManualAddress.HOME);
        try {
            ManualWindow.show(address);
        } catch (IOException e) {
            throw new ExecutionException("The manual could not be read.", e);
        }
        return null;
    }
}
