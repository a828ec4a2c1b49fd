package org.centerpath.io.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A hidden file that is to replace another once it is complete. Its {@link Group} knows it, so that a command can
 * end at any moment without leaving one behind.
 */
public final class PendingFile implements Closeable {
    private static final ThreadLocal<Optional<Group>> GROUP = new InheritableThreadLocal<>() {
        @Override
        protected Optional<Group> initialValue() {
            return Optional.empty();
        }
    };

    private final Group group = GROUP.get().orElseGet(Group::new);
    private final Path target;
    private final Path path;
    private volatile boolean cancelled;

    /** The files that one command is writing. Its lock orders a replacement before or after their cancellation. */
    public static final class Group {
        private final Set<PendingFile> open = new HashSet<>();
        private boolean isClosed;

        /** Takes in the files of the calling thread, and of the threads that it starts. */
        public void adoptThread() {
            GROUP.set(Optional.of(this));
        }

        /** Deletes the files that are being written, makes their writers fail, and says whether there were any. */
        public synchronized boolean cancel() {
            for (PendingFile file : open) {
                file.cancelled = true;
                file.path.toFile().delete(); // If the system refuses, the writer tries again when it closes the file.
            }
            return !open.isEmpty();
        }

        /** Does the same, and makes all later writers fail too. */
        public synchronized boolean close() {
            isClosed = true;
            return cancel();
        }
    }

    private PendingFile(Path target) {
        this.target = target;
        path = target.resolveSibling(
                ".centerpath-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** Makes an empty file beside the target. */
    public static PendingFile beside(Path target) throws IOException {
        var file = new PendingFile(target);
        synchronized (file.group) {
            file.cancelled = file.group.isClosed;
            file.check();
            Files.createFile(file.path);
            file.group.open.add(file);
        }
        return file;
    }

    public Path path() {
        return path;
    }

    /** Fails if the writing was cancelled. */
    public void check() throws IOException {
        if (cancelled) {
            throw new DiagnosedException("Writing was cancelled.", "Any earlier file of this name is unchanged.");
        }
    }

    public void replaceTarget() throws IOException {
        synchronized (group) {
            check();
            Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
            group.open.remove(this);
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (group) {
            group.open.remove(this);
            Files.deleteIfExists(path);
        }
    }
}
