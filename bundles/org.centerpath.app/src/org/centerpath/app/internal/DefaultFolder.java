package org.centerpath.app.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.centerpath.ui.editor.ExampleFolder;
import org.centerpath.ui.editor.RecentFiles;

/** The folder in which the dialogs Open and New Problem start. */
final class DefaultFolder {
    private DefaultFolder() {}

    /** The folder of the most recent file that is no example, or else the folder that Centerpath was started in. */
    static Path get() {
        return RecentFiles.all().stream()
                .map(Path::getParent)
                .filter(folder -> Files.isDirectory(folder) && !ExampleFolder.holds(folder))
                .findFirst()
                .orElse(Path.of("").toAbsolutePath());
    }
}
