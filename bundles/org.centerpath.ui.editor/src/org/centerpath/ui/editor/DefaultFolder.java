package org.centerpath.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folder that dialogs suggest for the user's own files. */
public final class DefaultFolder {
    private DefaultFolder() {}

    /** The folder of the most recent file that is no example, or else the folder that Centerpath was started in. */
    public static Path get() {
        return RecentFiles.all().stream()
                .map(Path::getParent)
                .filter(folder -> Files.isDirectory(folder) && !ExampleFolder.holds(folder))
                .findFirst()
                .orElse(Path.of("").toAbsolutePath());
    }
}
