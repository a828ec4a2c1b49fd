package org.centerpath.app.internal;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.osgi.service.datalocation.Location;

/**
 * Chooses the workspace, which holds the window layout, the preferences and the saved runs. Only one process can use
 * a workspace, so a workbench that starts beside another takes the next free one.
 */
final class Workspaces {
    /** The user's data folder, which the start script names. */
    private static final String DATA_FOLDER_PROPERTY = "centerpath.data";

    private static final int MAX_WORKSPACES = 32;

    private Workspaces() {}

    /** Sets and locks {@code location}, unless whoever started the application has set it already. */
    static void claim(Location location) throws IOException {
        if (location.isSet()) {
            return;
        }
        Path data = Path.of(System.getProperty(DATA_FOLDER_PROPERTY, System.getProperty("user.home") + "/.centerpath"));
        for (int number = 1; number <= MAX_WORKSPACES; number++) {
            Path folder = Files.createDirectories(data.resolve(number == 1 ? "workspace" : "workspace-" + number));
            // Equinox takes a file URL's path literally, so it must not be percent-encoded.
            if (location.set(new URL("file", "", folder.toAbsolutePath() + "/"), true)) {
                return;
            }
        }
        throw new IOException("every workspace in " + data + " is in use");
    }
}
