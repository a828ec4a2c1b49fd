package org.centerpath.ui.editor.internal.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.centerpath.model.problem.Configuration;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** The run configuration that the user last chose for each file. The workspace keeps it, so the file does not change. */
final class ChosenConfigurations {
    private static final Preferences NAMES =
            InstanceScope.INSTANCE.getNode("org.centerpath.ui.editor").node("configurations");

    private ChosenConfigurations() {}

    /** The remembered one among a file's configurations, if the file still has it. */
    static Optional<Configuration> recall(Path file, List<Configuration> configurations) {
        String name = NAMES.get(file.toUri().toString(), null);
        return configurations.stream()
                .filter(configuration -> configuration.getName().equals(name))
                .findFirst();
    }

    static void remember(Path file, Optional<Configuration> chosen) {
        String key = file.toUri().toString();
        chosen.ifPresentOrElse(configuration -> NAMES.put(key, configuration.getName()), () -> NAMES.remove(key));
        try {
            NAMES.flush();
        } catch (BackingStoreException e) {
            ILog.of(ChosenConfigurations.class).warn("The choice of run configuration could not be saved.", e);
        }
    }
}
