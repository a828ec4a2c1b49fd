package org.centerpath.service;

import java.util.List;
import org.centerpath.service.internal.ClassPathExtensions;

/** Where extensions come from: a class path, or the registry of a running Equinox. */
@FunctionalInterface
public interface Extensions {
    /** The elements of every extension of a point. */
    List<ExtensionElement> of(String extensionPoint);

    /** A sentence for each plug-in that could not be read. */
    default List<String> faults() {
        return List.of();
    }

    /** Reads every {@code plugin.xml} at the root of a class path. */
    static Extensions onClassPath(ClassLoader loader) {
        return new ClassPathExtensions(loader, List.of());
    }
}
