package org.centerpath.cli.server;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The files that decide which code a new process would run: Java, the jars, the drop-ins and p2's list of bundles. */
final class LoadedCode {
    private final List<File> places = new ArrayList<>();
    private final List<String> stamps;

    LoadedCode() {
        places.add(new File(System.getProperty("java.home"), "lib/modules"));
        for (String property : List.of("java.class.path", "centerpath.dropins", "centerpath.server.bundles")) {
            for (String name : System.getProperty(property, "").split(File.pathSeparator)) {
                places.add(new File(name));
            }
        }
        stamps = stamps();
    }

    /** Whether a file has come, gone or changed since this process started. */
    boolean isOutdated() {
        return !stamps().equals(stamps);
    }

    /** A missing folder and an empty one count alike, since the workbench creates the user's folder of drop-ins. */
    private List<String> stamps() {
        return places.stream()
                .flatMap(place -> place.isFile()
                        ? Stream.of(place)
                        : Arrays.stream(Objects.requireNonNullElse(place.listFiles(), new File[0]))
                                .sorted())
                .map(file -> file + stamp(file.toPath()))
                .toList();
    }

    /** Unlike the time of modification, {@code ctime} cannot be copied from another file. */
    private static String stamp(Path file) {
        try {
            Map<String, Object> attributes = Files.readAttributes(file, "unix:ino,size,ctime");
            return attributes.toString();
        } catch (IOException gone) {
            return "";
        }
    }
}
