package org.centerpath.app.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.centerpath.model.Elements;
import org.centerpath.model.ProblemFormat;
import org.centerpath.model.problem.ObjectiveSense;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.ui.editor.DefaultFolder;
import org.centerpath.ui.results.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Asks for a new problem's name, sense and folder. */
final class NewProblemPage extends WizardPage {
    private static final String SUFFIX = "." + ProblemFormat.EXTENSION;

    private String folder = DefaultFolder.get().toString();
    private String name = "problem";
    private boolean maximises;

    NewProblemPage() {
        super("problem", "New problem", null);
        setDescription("You will type its objective and constraints in the editor.");
        for (int number = 2; Files.exists(file()); number++) {
            name = "problem " + number;
        }
    }

    Path file() {
        return Path.of(folder)
                .resolve(name.replaceAll("[/\\\\:*?\"<>|]", "_") + SUFFIX)
                .toAbsolutePath();
    }

    ProblemModel model() {
        ProblemModel model = Elements.problem(name);
        model.getObjective().setSense(maximises ? ObjectiveSense.MAXIMIZE : ObjectiveSense.MINIMIZE);
        return model;
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        var area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(area);
        field(area, "&Name", name, 2, text -> name = text.strip().replaceFirst(Pattern.quote(SUFFIX) + "$", ""))
                .selectAll();
        new Label(area, SWT.NONE).setText("&Objective");
        var sense = new Combo(area, SWT.READ_ONLY);
        sense.setItems("Minimise, such as a cost", "Maximise, such as a profit");
        sense.select(0);
        sense.addListener(SWT.Selection, event -> maximises = sense.getSelectionIndex() == 1);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(sense);
        Text place = field(area, "Fol&der", folder, 1, text -> folder = text.strip());
        Widgets.button(area, SWT.PUSH, "B&rowse…", () -> {
            var dialog = new DirectoryDialog(getShell());
            dialog.setFilterPath(folder);
            Optional.ofNullable(dialog.open()).ifPresent(place::setText);
        });
        setControl(area);
    }

    boolean validate() {
        Optional<String> error = error();
        error.ifPresentOrElse(this::setErrorMessage, () -> setErrorMessage(null));
        setPageComplete(error.isEmpty());
        return error.isEmpty();
    }

    private Optional<String> error() {
        try {
            if (name.isEmpty()) {
                return Optional.of("Give the problem a name.");
            }
            if (folder.isEmpty() || !Files.isDirectory(Path.of(folder))) {
                return Optional.of("There is no such folder.");
            }
            return Files.exists(file()) ? Optional.of(file().getFileName() + " exists already.") : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.of("This is no valid file name: " + e.getReason() + ".");
        }
    }

    private Text field(Composite area, String label, String initial, int span, Consumer<String> store) {
        new Label(area, SWT.NONE).setText(label);
        var text = new Text(area, SWT.BORDER);
        text.setText(initial);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .span(span, 1)
                .grab(true, false)
                .applyTo(text);
        text.addListener(SWT.Modify, event -> {
            store.accept(text.getText());
            validate();
        });
        return text;
    }
}
