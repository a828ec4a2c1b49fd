package org.centerpath.ui.editor;

import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;

/** Where the user's copies of the examples are kept: beside the workspace, which holds no models. */
public final class ExampleFolder {
    private ExampleFolder() {}

    public static Path path() {
        return ModelEditors.realPath(workspace().resolveSibling("examples"));
    }

    /** Where a workspace of version 1.0 has its copies. */
    public static Path formerPath() {
        return ModelEditors.realPath(workspace().resolve(".metadata/.plugins/org.centerpath.app/examples"));
    }

    /** Whether a file is among the examples, where users would not look for files of their own. */
    public static boolean holds(Path file) {
        return file.startsWith(path()) || file.startsWith(formerPath());
    }

    private static Path workspace() {
        return Platform.getLocation().toPath();
    }
}
