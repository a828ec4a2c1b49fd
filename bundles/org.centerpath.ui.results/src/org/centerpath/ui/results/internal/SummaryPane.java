package org.centerpath.ui.results.internal;

import java.util.List;
import org.centerpath.report.Summary;
import org.centerpath.report.TextTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A paragraph and labelled lines, as text that can be selected and copied. */
final class SummaryPane {
    private static final int MARGIN = 10;
    private static final int LINE_SPACING = 2;

    private final StyledText text;

    SummaryPane(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setLineSpacing(LINE_SPACING);
        text.setAlwaysShowScrollBars(false);
        text.setCaret(null);
    }

    Control control() {
        return text;
    }

    /** The warnings come first, since a small view hides the last lines. */
    void show(List<Summary.Line> warnings, String paragraph, List<Summary.Line> lines) {
        text.setText("");
        for (Summary.Line warning : warnings) {
            append(warning);
            text.append("\n");
        }
        text.append(TextTable.printable(paragraph) + "\n");
        for (Summary.Line line : lines) {
            text.append("\n");
            append(line);
        }
    }

    private void append(Summary.Line line) {
        int start = text.getCharCount();
        text.append(TextTable.printable(line.label() + ": " + line.text()));
        text.setStyleRange(new StyleRange(start, line.label().length() + 1, null, null, SWT.BOLD));
    }
}
