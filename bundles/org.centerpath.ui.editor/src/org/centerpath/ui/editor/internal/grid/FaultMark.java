package org.centerpath.ui.editor.internal.grid;

import java.util.Optional;
import java.util.stream.IntStream;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.algebra.VariableNames;
import org.centerpath.ui.results.UiThread;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Text;

/** Underlines the faulty word of a text field. A native field has no styles, so the line is a control that lies over it. */
final class FaultMark {
    private static final Color RED = new Color(235, 60, 60);
    private static final int THICKNESS = 2;
    private static final int LEAST_LENGTH = 8;

    private final Text text;
    private final Canvas line;
    private Optional<Integer> offset = Optional.empty();

    FaultMark(Text text) {
        this.text = text;
        line = new Canvas(text.getParent(), SWT.NO_FOCUS);
        line.setVisible(false);
        line.setEnabled(false);
        line.moveAbove(text);
        GridDataFactory.swtDefaults().exclude(true).applyTo(line);
        // A theme would replace a background, but not what is painted.
        line.addPaintListener(event -> {
            event.gc.setBackground(RED);
            event.gc.fillRectangle(line.getClientArea());
        });
        // The text may have scrolled or wrapped anew after any of these.
        IntStream.of(SWT.KeyUp, SWT.MouseUp, SWT.MouseWheel, SWT.Resize, SWT.Move)
                .forEach(type -> text.addListener(type, event -> UiThread.post(this::place)));
        text.addListener(SWT.Dispose, event -> UiThread.post(line::dispose));
    }

    /** Text that only stops short gets no mark. A fault with no place marks the whole text. */
    void show(Optional<InputException> fault) {
        offset = fault.map(InputException::offset);
        UiThread.post(this::place);
    }

    private void place() {
        if (!text.isDisposed()) {
            Optional<Rectangle> shown = offset.filter(at -> Math.max(0, at) < text.getCharCount())
                    .map(this::underline)
                    .map(text.getBounds()::intersection)
                    .filter(box -> !box.isEmpty());
            shown.ifPresent(line::setBounds);
            line.setVisible(shown.isPresent());
        }
    }

    /** The field tells only where its caret is, so a like layout of the text gives the word's distance from the caret. */
    private Rectangle underline(int at) {
        String content = text.getText();
        var layout = new TextLayout(text.getDisplay());
        layout.setFont(text.getFont());
        layout.setText(content);
        layout.setWidth((text.getStyle() & SWT.WRAP) == 0 ? -1 : Math.max(1, text.getClientArea().width));
        int end = at < 0 ? content.length() : at + VariableNames.wordLength(content, at);
        Rectangle word = layout.getBounds(Math.max(0, at), end - 1);
        Point caret = layout.getLocation(Math.min(text.getCaretPosition(), content.length()), false);
        layout.dispose();
        Point shown = text.getCaretLocation();
        int length = Math.max(word.width, LEAST_LENGTH);
        return new Rectangle(
                text.getLocation().x + shown.x - caret.x + word.x - (length - word.width) / 2,
                text.getLocation().y + shown.y - caret.y + word.y + word.height,
                length,
                THICKNESS);
    }
}
