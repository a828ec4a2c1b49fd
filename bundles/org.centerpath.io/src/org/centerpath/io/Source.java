package org.centerpath.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.centerpath.io.internal.Compression;
import org.centerpath.io.internal.DiagnosedException;
import org.centerpath.io.internal.SizeLimits;

/** A file, or an editor's unsaved text, that can be read any number of times. */
public final class Source {
    private final String name;
    private final Optional<Path> path;
    private final Opener opener;

    @FunctionalInterface
    private interface Opener {
        InputStream open() throws IOException;
    }

    private Source(String name, Optional<Path> path, Opener opener) {
        this.name = name;
        this.path = path;
        this.opener = opener;
    }

    /** A file on disk, or a pipe, which is emptied into memory at once. */
    public static Source of(Path file) throws ModelException {
        return of(file, file.toString());
    }

    /** The same under another name, which appears in messages and selects the format. */
    public static Source of(Path file, String name) throws ModelException {
        try {
            if (Files.isDirectory(file)) {
                throw new DiagnosedException("This is a folder.", "Name a model file inside it.");
            }
            if (!Files.isRegularFile(file)) {
                byte[] bytes = SizeLimits.readWhole(Files.newInputStream(file), "A pipe");
                return new Source(
                        name,
                        Optional.of(file),
                        () -> Compression.decompress(new ByteArrayInputStream(bytes), bytes.length));
            }
            long size = Files.size(file);
            if (size > SizeLimits.FILE) {
                throw SizeLimits.exceeded("A file", SizeLimits.FILE);
            }
            return new Source(name, Optional.of(file), () -> Compression.decompress(Files.newInputStream(file), size));
        } catch (IOException e) {
            throw ModelException.invalid(name, DiagnosedException.ofReading(e));
        }
    }

    /** Text as it would be saved under this name. */
    public static Source of(String fileName, CharSequence text) {
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        return new Source(fileName, asPath(fileName), () -> new ByteArrayInputStream(bytes));
    }

    private static Optional<Path> asPath(String fileName) {
        try {
            return Optional.of(Path.of(fileName));
        } catch (InvalidPathException noFile) {
            return Optional.empty();
        }
    }

    /** The file's name, for messages. */
    public String name() {
        return name;
    }

    /** Where the file is or would be saved, for finding the files beside it. */
    public Optional<Path> path() {
        return path;
    }

    /** The content, with gzip or bzip2 undone. The stream fails once it passes the limit on size. */
    public InputStream open() throws IOException {
        return opener.open();
    }
}
