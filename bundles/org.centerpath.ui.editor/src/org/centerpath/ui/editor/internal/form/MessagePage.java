package org.centerpath.ui.editor.internal.form;

import java.util.List;
import org.centerpath.io.Diagnostic;
import org.centerpath.ui.editor.internal.Links;
import org.centerpath.ui.results.Help;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** Stands in for the pages while a file is being opened, or when the file cannot be opened. */
final class MessagePage extends ScrolledComposite {
    private static final int MARGIN = 12;
    private static final List<String> SAMPLE_TABLE =
            List.of("name,bread,milk,relation,rhs", "cost,2,3.5,min,", "protein,4,8,>=,10", "upper,,1,,");

    private final Composite body = new Composite(this, SWT.NONE);

    MessagePage(Composite parent, String message) {
        super(parent, SWT.V_SCROLL);
        GridLayoutFactory.fillDefaults()
                .margins(2 * MARGIN, 0)
                .spacing(0, MARGIN)
                .applyTo(body);
        Widgets.setText(Widgets.paragraph(body), message);
        setContent(body);
        setExpandHorizontal(true);
        setExpandVertical(true);
        addListener(SWT.Resize, event -> setMinHeight(body.computeSize(getClientArea().width, SWT.DEFAULT).y));
    }

    /** Says why an editor's file is not open, and offers the way on: the relaxation, or the layout of a table. */
    static MessagePage refusal(Composite parent, ProblemEditor editor, Diagnostic error, boolean canRelax) {
        boolean isSpreadsheet = editor.getTitle().matches("(?is).*\\.(csv|tsv|tab|xls[xm]?)(\\.gz|\\.bz2)?");
        // The errors of a spreadsheet name their cell themselves.
        String reason = canRelax ? error.cause() : isSpreadsheet ? error.message() : error.toString();
        var page = new MessagePage(parent, editor.getTitle() + " is not open for editing.\n" + reason);
        if (canRelax) {
            Widgets.button(page.body, SWT.PUSH, "Open the Continuous &Relaxation", () -> {
                editor.loader().chooseRelaxation();
                editor.reopen();
            });
        } else if (!editor.loader().sheets().isEmpty()) {
            Help.link(page.body, "Solver workbooks", "workbooks.md");
        } else if (isSpreadsheet && error.line() > 0) {
            page.showLayout();
        }
        return page;
    }

    private void showLayout() {
        Composite row = Widgets.group(body, 2);
        Widgets.label(row, "Mend and save the file, and it is read again. A table looks like this:");
        Links.toTableLayout(row);
        var cells = new Composite(body, SWT.BORDER);
        GridLayoutFactory.fillDefaults()
                .numColumns(SAMPLE_TABLE.get(0).split(",").length)
                .equalWidth(true)
                .margins(MARGIN, MARGIN / 2)
                .spacing(2 * MARGIN, 2)
                .applyTo(cells);
        for (String line : SAMPLE_TABLE) {
            for (String cell : line.split(",", -1)) {
                Widgets.label(cells, cell).setFont(JFaceResources.getTextFont());
            }
        }
    }
}
