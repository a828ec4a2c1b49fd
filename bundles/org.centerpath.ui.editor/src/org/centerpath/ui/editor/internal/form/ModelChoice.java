package org.centerpath.ui.editor.internal.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.Formats;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.workbook.WorkbookFormat;
import org.centerpath.ui.editor.internal.EditorFormats;
import org.centerpath.ui.editor.internal.SharedSnapshot;
import org.centerpath.ui.editor.internal.WorkbenchRemedies;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/**
 * Which model of a file the user means.
 *
 * @param sheet the sheet of a workbook, or empty for the one that the reader picks
 * @param relax whether the continuous relaxation is meant
 */
record ModelChoice(Path file, Optional<String> sheet, boolean relax) {
    private static final Preferences SHEETS =
            InstanceScope.INSTANCE.getNode("org.centerpath.ui.editor").node("sheets");

    /** A file's model as it stands, on the sheet that the user last chose for this file. */
    static ModelChoice remembered(Path file) {
        return new ModelChoice(file, Optional.ofNullable(SHEETS.get(file.toUri().toString(), null)), false);
    }

    ModelChoice withSheet(Optional<String> name) {
        return new ModelChoice(file, name, relax);
    }

    ModelChoice relaxed() {
        return new ModelChoice(file, sheet, true);
    }

    /** Keeps the sheet for the next time that the file is opened. */
    void remember() {
        String key = file.toUri().toString();
        sheet.ifPresentOrElse(name -> SHEETS.put(key, name), () -> SHEETS.remove(key));
        try {
            SHEETS.flush();
        } catch (BackingStoreException e) {
            ILog.of(ModelChoice.class).warn("The choice of sheet could not be saved.", e);
        }
    }

    Model read(ReadOptions options) throws ModelException {
        Formats formats = sheet.map(name -> EditorFormats.ALL.with(new WorkbookFormat().withSheet(name)))
                .orElse(EditorFormats.ALL);
        try {
            Model model =
                    formats.read(Source.of(file), new ReadOptions(relax || options.relax(), options.checkpoint()));
            return SharedSnapshot.withWarnings(
                    model,
                    model.warnings().stream().map(WorkbenchRemedies::forForm).toList());
        } catch (ModelException e) {
            throw WorkbenchRemedies.forForm(e);
        }
    }

    /** The sheets that have a Solver model. The answer is empty if the file cannot be looked into. */
    Optional<List<String>> sheets(Checkpoint checkpoint) {
        try {
            return Optional.of(WorkbookFormat.sheetsWithModels(Source.of(file), checkpoint));
        } catch (ModelException e) {
            return Optional.empty();
        }
    }
}
