package org.centerpath.model.edit;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.centerpath.io.AtomicFiles;

/**
 * Copies of unsaved edits that outlive a crash. Each copy is one file, whose first line is the URI of the original
 * file and whose other lines are the unsaved text.
 */
public record RecoveryStore(Path folder) {
    private static final String EXTENSION = ".unsaved";

    /** Keeps this text as the unsaved state of a file. */
    public void keep(Path original, String text) throws IOException {
        Files.createDirectories(folder);
        AtomicFiles.<IOException>write(copyOf(original), out -> {
            out.write((original.toUri().toASCIIString() + "\n").getBytes(StandardCharsets.UTF_8));
            out.write(text.getBytes(StandardCharsets.UTF_8));
        });
    }

    public boolean has(Path original) {
        return Files.exists(copyOf(original));
    }

    public String text(Path original) throws IOException {
        String content = Files.readString(copyOf(original));
        return content.substring(content.indexOf('\n') + 1);
    }

    public void discard(Path original) throws IOException {
        Files.deleteIfExists(copyOf(original));
    }

    /** The original files that have a copy, even those that no longer exist. */
    public List<Path> originals() throws IOException {
        var originals = new ArrayList<Path>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> copies = Files.newDirectoryStream(folder, "*" + EXTENSION)) {
                for (Path copy : copies) {
                    originalOf(copy).ifPresent(originals::add);
                }
            }
        }
        return originals;
    }

    /** Empty for a damaged copy, which stays on disk and does not keep the other copies from being offered. */
    private static Optional<Path> originalOf(Path copy) {
        try (BufferedReader in = Files.newBufferedReader(copy)) {
            return Optional.ofNullable(in.readLine()).map(URI::create).map(Path::of);
        } catch (IOException | IllegalArgumentException | FileSystemNotFoundException e) {
            return Optional.empty();
        }
    }

    private Path copyOf(Path original) {
        return folder.resolve(UUID.nameUUIDFromBytes(original.toString().getBytes(StandardCharsets.UTF_8)) + EXTENSION);
    }
}
