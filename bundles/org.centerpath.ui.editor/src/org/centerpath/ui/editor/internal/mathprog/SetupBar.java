package org.centerpath.ui.editor.internal.mathprog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.centerpath.io.mathprog.editing.ScannedModel;
import org.centerpath.ui.editor.ModelEditors;
import org.centerpath.ui.editor.internal.Links;
import org.centerpath.ui.editor.internal.WorkbenchRemedies;
import org.centerpath.ui.results.FileDialogs;
import org.centerpath.ui.results.Help;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** The row above the text, which shows the files that Solve will read and lets the user choose others. */
final class SetupBar {
    private final MathProgEditor editor;
    private final Link files;
    private final Label size;
    private final Button relax;
    private Optional<ModelSetup> shown = Optional.empty();

    SetupBar(Composite parent, MathProgEditor editor) {
        this.editor = editor;
        Composite row = Widgets.row(parent, 5);
        files = Widgets.stretch(new Link(row, SWT.NONE));
        files.addListener(
                SWT.Selection,
                event -> shown.map(setup -> setup.files().get(Integer.parseInt(event.text)))
                        .ifPresent(editor::open));
        size = Widgets.label(row, "");
        relax = WorkbenchRemedies.relaxBox(row, this::relaxChanged);
        if (editor.isData()) {
            Widgets.button(row, SWT.PUSH, "Choose Model…", this::chooseModel);
        } else {
            Widgets.button(row, SWT.PUSH, "Choose Data…", this::chooseData);
        }
        Help.link(row, "Syntax", "mathprog.md");
    }

    void show(Optional<ModelSetup> setup, ScannedModel model) {
        shown = setup;
        String text = setup.map(known -> describe(known, model)).orElse("No model is chosen for this data.");
        if (!text.equals(files.getText())) {
            files.setText(text);
            files.requestLayout();
        }
        relax.setSelection(setup.filter(ModelSetup::relax).isPresent());
        Widgets.setShown(relax, relax.getSelection() || model.hasIntegers());
    }

    void showSize(String text) {
        Widgets.setText(size, text);
    }

    private String describe(ModelSetup setup, ScannedModel model) {
        var parts = new ArrayList<String>();
        if (editor.isData()) {
            parts.add("Model: " + link(setup, setup.model()));
        }
        if (setup.data().isEmpty()) {
            parts.add(model.hasData() ? "Data: the model's own section" : "Data: no file");
        } else {
            parts.add(
                    setup.data().stream().map(file -> link(setup, file)).collect(Collectors.joining(", ", "Data: ", ""))
                            + (model.hasData() ? " (in place of the model's own section)" : ""));
        }
        if (!setup.writable().isEmpty()) {
            parts.add(setup.writable().stream()
                    .map(this::literal)
                    .collect(Collectors.joining(", ", "May also write in: ", "")));
        }
        return String.join("     ", parts);
    }

    private String link(ModelSetup setup, Path file) {
        return file.equals(editor.file())
                ? literal(file)
                : "<a href=\"" + setup.files().indexOf(file) + "\">" + literal(file) + "</a>";
    }

    private String literal(Path file) {
        return Links.literal(MathProgPaths.label(file, editor.file().getParent()));
    }

    private void relaxChanged() {
        shown.ifPresent(setup -> SetupStore.setRelax(setup.model(), relax.getSelection()));
        ModelInputs.refreshAll();
    }

    private void chooseData() {
        shown.ifPresent(setup -> new SetupDialog(files.getShell(), setup).open());
        ModelInputs.refreshAll();
    }

    private void chooseModel() {
        String suggestion = shown.map(ModelSetup::model).orElse(editor.file()).toString();
        FileDialogs.open(
                        files.getShell(),
                        "Choose Model",
                        suggestion,
                        MathProgPaths.MODEL_EXTENSIONS.toArray(String[]::new))
                .map(ModelEditors::realPath)
                .ifPresent(this::useModel);
    }

    /** A model that has no data yet takes this file as its data. */
    private void useModel(Path model) {
        if (!MathProgPaths.isModel(model)) {
            MessageDialog.openError(
                    files.getShell(), "Not a Model", "The name of a MathProg model ends in .mod, .gmpl or .mathprog.");
            return;
        }
        boolean hasOwnData = ScannedModel.of(LargeFiles.head(model)).hasData();
        if (hasOwnData || !SetupStore.setupOf(model, () -> false).data().isEmpty()) {
            SetupStore.setModel(editor.file(), model);
        } else {
            SetupStore.setData(model, List.of(editor.file()));
        }
        ModelInputs.refreshAll();
    }
}
