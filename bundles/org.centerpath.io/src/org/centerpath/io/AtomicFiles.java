package org.centerpath.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file's content all at once, or not at all. */
public final class AtomicFiles {
    /** Linux gives up on a chain of symbolic links at the same length. */
    private static final int MOST_LINKS = 40;

    private static final int BUFFER = 1 << 16;

    /** Writes the content of a file. Closing the stream is optional. */
    @FunctionalInterface
    public interface Content<E extends Exception> {
        void writeTo(OutputStream out) throws IOException, E;
    }

    private AtomicFiles() {}

    /**
     * Writes a temporary file beside the target, forces it to disk and renames it. If anything fails, the old file
     * stays. Symbolic links are followed, POSIX permissions are kept, and so is the owner where the system allows.
     * A read-only file is refused. A device or a pipe is written to directly.
     */
    public static <E extends Exception> void write(Path file, Content<E> content) throws IOException, E {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            try (OutputStream out = Files.newOutputStream(file)) {
                content.writeTo(out);
            }
            return;
        }
        Path target = followLinks(file);
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        Path temporary = target.resolveSibling(
                ".centerpath-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        Files.createFile(temporary);
        try {
            fill(temporary, target, content);
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static <E extends Exception> void fill(Path temporary, Path target, Content<E> content)
            throws IOException, E {
        // The content may close its own stream, so another channel to the same file forces it to disk.
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary), BUFFER)) {
                copyAccess(target, temporary);
                content.writeTo(out);
            }
            channel.force(true);
        }
    }

    /** Unlike {@link Path#toRealPath}, this also finds a file that is yet to be made. */
    private static Path followLinks(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    private static void copyAccess(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null || !Files.exists(from)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        if (!old.permissions().equals(view.readAttributes().permissions())) {
            view.setPermissions(old.permissions());
        }
        try {
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException notPermitted) {
            // Only a privileged user may give a file away; anyone else becomes its owner, as in any editor.
        }
    }
}
