package org.centerpath.service.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * A jar in a drop-in folder: a plug-in, or a library for one. Jars are ordered by version.
 *
 * @param name its {@code Bundle-SymbolicName}, or failing that its file's name
 * @param hasPluginXml whether it has a {@code plugin.xml}
 */
public record PluginJar(Path file, String name, String version, boolean hasPluginXml) implements Comparable<PluginJar> {
    static PluginJar read(Path file) throws IOException {
        try (var jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
            return new PluginJar(
                    file,
                    symbolicName(manifest).orElse(file.getFileName().toString()),
                    Objects.requireNonNullElse(manifest.getMainAttributes().getValue("Bundle-Version"), "0"),
                    jar.getEntry("plugin.xml") != null);
        }
    }

    static Optional<String> symbolicName(Manifest manifest) {
        return Optional.ofNullable(manifest.getMainAttributes().getValue("Bundle-SymbolicName"))
                .map(header -> header.split(";", -1)[0].strip());
    }

    /** The sentence that reports this jar as left out. */
    public String skipped(String reason) {
        return "Plug-in " + name + " (" + file + ") is skipped: " + reason;
    }

    /** Compares the versions part by part. A longer part is the greater, so 1.10 comes after 1.9. */
    @Override
    public int compareTo(PluginJar other) {
        return Arrays.compare(
                version.split("\\."),
                other.version.split("\\."),
                (a, b) -> a.length() == b.length() ? a.compareTo(b) : a.length() - b.length());
    }
}
