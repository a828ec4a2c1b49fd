package org.centerpath.ui.editor.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.centerpath.ui.results.UiThread;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/**
 * The line above a model. It shows the latest message. When there is none it shows the problem that matters most, with
 * a link that mends it or leads to it, and failing that a summary of the model.
 */
public final class MessageLine {
    private static final int MARGIN = 8;
    private static final int MOST_LINES = 3;

    /** The room that the icon and the margins take from the text. */
    private static final int INSET = 40;

    private final Composite row;
    private final CLabel label;
    private final Link action;
    private String summary = "";
    private Optional<ProblemEntry> notice = Optional.empty();
    private String message = "";
    private boolean isError;

    /** @param controls the number of controls that the caller will add to the {@link #row} */
    public MessageLine(Composite parent, int controls) {
        row = Widgets.stretch(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(2 + controls)
                .extendedMargins(0, MARGIN, 0, 0)
                .spacing(2 * MARGIN, 0)
                .applyTo(row);
        label = new CLabel(row, SWT.NONE);
        label.setLeftMargin(MARGIN);
        Widgets.stretch(label);
        label.addListener(SWT.Resize, event -> UiThread.post(this::update));
        action = new Link(row, SWT.NONE);
        action.addListener(SWT.Selection, event -> act());
        Widgets.setShown(action, false);
    }

    public Composite row() {
        return row;
    }

    /** Sets what is shown between messages. Of the problems, an error comes first and then one with a fix. */
    public void setState(String text, List<ProblemEntry> problems) {
        summary = text;
        notice = problems.stream()
                .filter(entry -> entry.isError() || entry.fix().isPresent())
                .min(Comparator.comparing(entry -> !entry.isError()));
        update();
    }

    /** Shows a message until the next message. Empty text removes the message. */
    public void showMessage(String text, boolean error) {
        message = text;
        isError = error;
        update();
    }

    private void act() {
        notice.ifPresent(entry -> entry.fix()
                .map(ProblemEntry.QuickFix::apply)
                .orElse(entry.show())
                .run());
    }

    private void update() {
        if (label.isDisposed()) {
            return;
        }
        Optional<ProblemEntry> shown =
                notice.filter(entry -> message.isEmpty() || entry.fix().isPresent() && message.equals(entry.message()));
        Image note = PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_INFO_TSK);
        Image icon =
                shown.map(entry -> ProblemsView.icon(entry.isError())).orElse(isError ? ProblemsView.icon(true) : note);
        label.setImage(shown.isEmpty() && message.isEmpty() ? null : icon);
        String text = LegacyActionTools.escapeMnemonics(
                wrap(shown.map(MessageLine::describe).orElse(message.isEmpty() ? summary : message)));
        if (!text.equals(label.getText())) {
            label.setText(text);
            label.requestLayout();
        }
        shown.map(entry -> entry.fix().map(ProblemEntry.QuickFix::label).orElse("Show"))
                .ifPresent(offer -> {
                    action.setText("<a>" + Links.literal(offer) + "</a>");
                    action.requestLayout();
                });
        Widgets.setShown(action, shown.isPresent());
    }

    /** A label cuts the middle out of a line that is too long, so a long message is broken into lines first. */
    private String wrap(String text) {
        if (text.isEmpty() || label.getSize().x <= 2 * INSET) {
            return text + " ";
        }
        var layout = new TextLayout(label.getDisplay());
        layout.setFont(label.getFont());
        layout.setWidth(label.getSize().x - INSET);
        layout.setText(text);
        int[] starts = layout.getLineOffsets();
        layout.dispose();
        var lines = new StringBuilder(text);
        for (int line = Math.min(starts.length - 1, MOST_LINES) - 1; line > 0; line--) {
            lines.insert(starts[line], '\n');
        }
        return lines.toString();
    }

    /** A fix takes the place of the advice, which follows the message's first sentence. */
    private static String describe(ProblemEntry entry) {
        if (entry.fix().isPresent()) {
            return entry.message().replaceFirst("(?<=\\.) [A-Z][^']*$", "");
        }
        return entry.place().isEmpty() ? entry.message() : entry.place() + " – " + entry.message();
    }
}
