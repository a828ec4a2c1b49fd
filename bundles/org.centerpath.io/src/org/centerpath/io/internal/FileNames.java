package org.centerpath.io.internal;

import java.util.List;
import java.util.Locale;

/** The parts of a file's name, which need not be a valid path on this system. */
public final class FileNames {
    private FileNames() {}

    /** Whether a name such as {@code diet.LP.gz} has one of these extensions, given in lower case without the dot. */
    public static boolean hasExtension(String file, List<String> extensions) {
        String name = Compression.strip(file).toLowerCase(Locale.ROOT);
        return extensions.stream().anyMatch(extension -> name.endsWith("." + extension));
    }

    public static String withoutFolder(String file) {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }
}
