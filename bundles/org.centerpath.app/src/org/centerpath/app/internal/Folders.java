package org.centerpath.app.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.centerpath.ui.editor.RecentFiles;

/** Where dialogs start. */
final class Folders {
    private Folders() {}

    /** The folder of the latest of the user's own files or, with none, the one that Centerpath was started in. */
    static Path usual() {
        return RecentFiles.all().stream()
                .map(Path::getParent)
                .filter(folder ->
                        Files.isDirectory(folder) && !folder.toString().contains(".metadata"))
                .findFirst()
                .orElse(Path.of("").toAbsolutePath());
    }
}
