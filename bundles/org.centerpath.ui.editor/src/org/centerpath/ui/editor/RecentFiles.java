package org.centerpath.ui.editor;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** The files that were last opened or saved, newest first. The list outlasts a restart. */
public final class RecentFiles {
    private static final int MOST = 8;
    private static final String KEY = "recentFiles";
    private static final IEclipsePreferences PREFERENCES = InstanceScope.INSTANCE.getNode("org.centerpath.ui.editor");

    private RecentFiles() {}

    public static List<Path> all() {
        return PREFERENCES.get(KEY, "").lines().map(URI::create).map(Path::of).toList();
    }

    public static void add(Path file) {
        store(Stream.concat(Stream.of(file), all().stream()).distinct().limit(MOST));
    }

    static void remove(Path file) {
        store(all().stream().filter(each -> !each.equals(file)));
    }

    private static void store(Stream<Path> files) {
        PREFERENCES.put(KEY, files.map(file -> file.toUri().toString()).collect(Collectors.joining("\n")));
        try {
            PREFERENCES.flush();
        } catch (BackingStoreException e) {
            ILog.of(RecentFiles.class).warn("The recent files could not be saved.", e);
        }
    }
}
