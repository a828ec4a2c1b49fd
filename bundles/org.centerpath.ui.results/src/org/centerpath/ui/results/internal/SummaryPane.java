package org.centerpath.ui.results.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.centerpath.report.Summary.Line;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** Labelled lines as text that can be selected and copied. It is as high as its text, within limits. */
final class SummaryPane {
    private static final int MIN_VISIBLE_LINES = 5;
    private static final int MAX_VISIBLE_LINES = 8;
    private static final int MARGIN = 8;
    private static final int LABEL_WIDTH_IN_LINE_HEIGHTS = 6;

    private final StyledText text;
    private final GridData layout = new GridData(SWT.FILL, SWT.TOP, true, false);
    private List<Line> shown = List.of();

    SummaryPane(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        text.setLayoutData(layout);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setAlwaysShowScrollBars(false);
        text.setCaret(null);
        int labelWidth = LABEL_WIDTH_IN_LINE_HEIGHTS * text.getLineHeight();
        text.setTabStops(new int[] {labelWidth});
        text.setWrapIndent(labelWidth);
        parent.addListener(SWT.Resize, event -> fit());
    }

    void show(List<Line> lines) {
        if (lines.equals(shown)) {
            return;
        }
        shown = lines;
        text.setText(lines.stream()
                .map(line -> line.label() + "\t" + line.text().replaceAll("\\R", " "))
                .collect(Collectors.joining("\n")));
        for (int k = 0; k < lines.size(); k++) {
            int length = lines.get(k).label().length();
            text.setStyleRange(new StyleRange(text.getOffsetAtLine(k), length, null, null, SWT.BOLD));
        }
        fit();
    }

    void setFocus() {
        text.setFocus();
    }

    private void fit() {
        int width = text.getParent().getClientArea().width - 2 * MARGIN;
        int wanted = text.computeSize(Math.max(width, 1), SWT.DEFAULT).y - 2 * MARGIN;
        int line = text.getLineHeight();
        layout.heightHint = Math.max(MIN_VISIBLE_LINES * line, Math.min(wanted, MAX_VISIBLE_LINES * line));
        text.requestLayout();
    }
}
