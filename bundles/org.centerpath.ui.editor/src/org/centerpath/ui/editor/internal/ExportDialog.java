package org.centerpath.ui.editor.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.centerpath.io.Format;
import org.centerpath.io.StandardFormat;
import org.centerpath.model.ProblemFiles;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Lists the formats that a model can be written in, each with what it holds. */
final class ExportDialog extends Dialog {
    private final List<Format> formats = ProblemFiles.FORMATS.all().stream()
            .sorted(Comparator.comparing(format -> format != StandardFormat.LP))
            .toList();
    private Format chosen = formats.get(0);

    private ExportDialog(Shell parent) {
        super(parent);
    }

    /** The answer is empty if the user cancels. */
    static Optional<Format> ask(Shell parent) {
        var dialog = new ExportDialog(parent);
        return dialog.open() == OK ? Optional.of(dialog.chosen) : Optional.empty();
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Export Model");
        var area = (Composite) super.createDialogArea(parent);
        Widgets.label(area, "Choose a &format. You are asked for the file next.");
        var table = new Table(area, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        Stream.of("Format", "File", "Holds").forEach(heading -> new TableColumn(table, SWT.NONE).setText(heading));
        for (Format format : formats) {
            new TableItem(table, SWT.NONE).setText(new String[] {
                format.title(), "." + format.extensions().get(0), content(format)
            });
        }
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
        table.select(0);
        table.addListener(SWT.Selection, event -> chosen = formats.get(Math.max(0, table.getSelectionIndex())));
        table.addListener(SWT.DefaultSelection, event -> okPressed());
        return area;
    }

    private static String content(Format format) {
        if (!(format instanceof StandardFormat standard)) {
            return "also descriptions, start values and run configurations";
        }
        return switch (standard) {
            case LP -> "a linear or quadratic model, as algebra";
            case MPS -> "a linear or quadratic model, for nearly any solver";
            case QPS -> "the same as MPS, under its name for quadratic models";
            case FIXED_MPS -> "names of up to eight characters, for old programs";
            case CSV, TSV, XLSX -> "a linear model, as a table";
        };
    }
}
