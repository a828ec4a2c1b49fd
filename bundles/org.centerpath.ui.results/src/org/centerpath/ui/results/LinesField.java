package org.centerpath.ui.results;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** A list that is typed as text, one item a line, with a caption above it and buttons beside it. */
public final class LinesField {
    private static final int VISIBLE_LINES = 5;

    private final Text text;
    private final Composite buttons;

    /** Takes two rows of a one-column grid. */
    public LinesField(Composite form, String caption, String content, Runnable onChange) {
        Widgets.label(form, caption);
        Composite row = Widgets.group(form, 2);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(row);
        text = new Text(row, SWT.MULTI | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
        text.setText(content);
        text.addListener(SWT.Modify, event -> onChange.run());
        text.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(1, VISIBLE_LINES * text.getLineHeight())
                .applyTo(text);
        buttons = Widgets.group(row, 1);
        GridDataFactory.fillDefaults().applyTo(buttons);
    }

    public void addButton(String label, Runnable action) {
        GridDataFactory.fillDefaults().applyTo(Widgets.button(buttons, SWT.PUSH, label, action));
    }

    /** Every line without its outer blanks. Empty lines count, so that a message can give a line's number. */
    public List<String> lines() {
        return text.getText().lines().map(line -> line.strip()).toList();
    }

    /** The lines that are not empty. */
    public List<String> items() {
        return lines().stream().filter(line -> !line.isEmpty()).toList();
    }

    /** The index of the line with the cursor, which may be one beyond the {@link #lines}. */
    public int currentLine() {
        return text.getCaretLineNumber();
    }

    /** Adds an item at the end, and takes the cursor there. */
    public void add(String item) {
        var items = new ArrayList<>(items());
        items.add(item);
        show(items, items.size() - 1);
    }

    public void replace(int line, String item) {
        var lines = new ArrayList<>(lines());
        lines.set(line, item);
        show(lines, line);
    }

    private void show(List<String> lines, int current) {
        text.setText(String.join(Text.DELIMITER, lines));
        text.setSelection(
                String.join(Text.DELIMITER, lines.subList(0, current + 1)).length());
    }
}
