package org.centerpath.ui.analysis.internal;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.centerpath.ui.results.FileDialogs;
import org.centerpath.ui.results.FormDialog;
import org.centerpath.ui.results.LinesField;
import org.centerpath.ui.results.SolveLimits;
import org.centerpath.ui.results.VariantsField;
import org.centerpath.ui.results.Widgets;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.osgi.service.prefs.BackingStoreException;

/** Asks for a benchmark's models, variants, limits and file of rows. What was accepted is kept, across restarts too. */
final class BenchDialog extends FormDialog {
    private static final String MODELS = "bench.models";
    private static final String RELAX = "bench.relax";
    private static final String ROWS = "bench.rows";
    private static final String TIME_LIMIT = "time-limit";
    private static final String THREADS = "threads";
    private static final int NUMBER_WIDTH = 70;

    private final IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.centerpath.ui.analysis");
    private Optional<Fields> fields = Optional.empty();
    private Optional<BenchPlan> plan = Optional.empty();

    private record Fields(
            LinesField models, VariantsField variants, Text timeLimit, Text threads, Button relax, Text rows) {
        Map<String, String> limits() {
            return Map.of(
                    TIME_LIMIT,
                    timeLimit.getText().strip(),
                    THREADS,
                    threads.getText().strip());
        }

        String rowFile() {
            return rows.getText().strip();
        }
    }

    private BenchDialog(Shell parent) {
        super(parent, "Set Up Benchmark", "Run", "bench.md#in-the-workbench");
    }

    /** Empty if the user cancels. */
    static Optional<BenchPlan> ask(Shell parent) {
        var dialog = new BenchDialog(parent);
        dialog.open();
        return dialog.plan;
    }

    @Override
    protected void createFields(Composite form) {
        var models =
                new LinesField(form, "&Models, one file or folder a line", preferences.get(MODELS, ""), this::validate);
        models.addButton(
                "Add &Files...",
                () -> FileDialogs.openMany(getShell(), "Add Files").forEach(file -> models.add(file.toString())));
        models.addButton(
                "Add F&older...",
                () -> FileDialogs.folder(getShell(), "Add Folder").ifPresent(folder -> models.add(folder.toString())));
        var variants = new VariantsField(form, this::validate);

        Composite row = Widgets.group(form, 5);
        Text timeLimit = number(row, "&Seconds for each solve", TIME_LIMIT, "60");
        Text threads = number(row, "&Threads", THREADS, "all");
        Button relax = Widgets.button(row, SWT.CHECK, "Rela&x integers", () -> {});
        relax.setToolTipText("Drops integer, semi-continuous and SOS conditions.");
        relax.setSelection(preferences.getBoolean(RELAX, false));

        Text rows = fileField(
                form,
                "Save &rows to",
                preferences.get(ROWS, ""),
                typed -> FileDialogs.append(getShell(), "Save Rows To", typed.isBlank() ? "bench.csv" : typed, "csv"));
        rows.setMessage("no file");
        rows.setToolTipText("A CSV file that takes each row as it finishes. The same benchmark resumes from it.");
        rows.addListener(SWT.Modify, event -> validate());
        fields = Optional.of(new Fields(models, variants, timeLimit, threads, relax, rows));
    }

    @Override
    protected Optional<String> error() {
        Fields form = fields.orElseThrow();
        return modelsError(form.models().items())
                .or(() -> form.variants().error())
                .or(() -> limitsError(form.limits()))
                .or(() -> rowsError(form.rowFile()));
    }

    @Override
    protected void accept() {
        Fields form = fields.orElseThrow();
        List<String> places = form.models().items();
        boolean relax = form.relax().getSelection();
        plan = Optional.of(
                new BenchPlan(places, form.variants().accept(), new SolveLimits(form.limits()), relax, form.rowFile()));
        preferences.put(MODELS, String.join(Text.DELIMITER, places));
        form.limits().forEach((key, value) -> preferences.put("bench." + key, value));
        preferences.putBoolean(RELAX, relax);
        preferences.put(ROWS, form.rowFile());
        try {
            preferences.flush();
        } catch (BackingStoreException e) {
            ILog.of(BenchDialog.class).warn("The benchmark's setup could not be saved.", e);
        }
    }

    private Text number(Composite row, String label, String key, String unset) {
        Widgets.label(row, label);
        var text = new Text(row, SWT.BORDER);
        GridDataFactory.swtDefaults().hint(NUMBER_WIDTH, SWT.DEFAULT).applyTo(text);
        text.setText(preferences.get("bench." + key, ""));
        text.setMessage(unset);
        text.addListener(SWT.Modify, event -> validate());
        return text;
    }

    private static Optional<String> modelsError(List<String> places) {
        if (places.isEmpty()) {
            return Optional.of("Add some models, or a folder of them.");
        }
        return places.stream()
                .filter(place -> !new File(place).isAbsolute() || !new File(place).exists())
                .map(place -> place + ": This is not the full path of a file or folder that exists.")
                .findFirst();
    }

    private static Optional<String> limitsError(Map<String, String> limits) {
        try {
            SolveLimits.OPTIONS.forEach(option -> option.parse(limits.getOrDefault(option.key(), "")));
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private static Optional<String> rowsError(String name) {
        var file = new File(name);
        boolean isValid = file.isAbsolute()
                && name.toLowerCase(Locale.ROOT).endsWith(".csv")
                && file.getParentFile().isDirectory()
                && !file.isDirectory();
        return name.isEmpty() || isValid
                ? Optional.empty()
                : Optional.of("For the rows, give the full path of a .csv file in a folder that exists.");
    }
}
