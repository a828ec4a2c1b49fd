package org.centerpath.cli.server;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * The folder in which start scripts find the server of one user and one build. It is also the server's working folder,
 * which tells a live server from another process that has since got its id.
 *
 * @param settings the installation, the Java and the options; a script calls only a server that has its own
 */
public record ServerFolder(Path path, String settings) {
    private static final String LOCK = "lock";
    private static final String LOG = "log";

    /** The folder that the start script names. It names none on a system that has no server. */
    public static Optional<ServerFolder> ofThisProcess() {
        return Optional.ofNullable(System.getProperty("centerpath.server.folder"))
                .map(name -> new ServerFolder(Path.of(name), System.getProperty("centerpath.server.settings", "")));
    }

    /** Where the server's own failures go. */
    public Path log() {
        return path.resolve(LOG);
    }

    /** The process that has announced itself here, if it still takes calls. */
    public Optional<ProcessHandle> server() {
        try {
            String pid = new String(Files.readAllBytes(announcement()), Caller.ENCODING).split("\n", 2)[0];
            return Files.isSameFile(Caller.OWN_PROCESS.resolveSibling(pid).resolve("cwd"), path)
                    ? ProcessHandle.of(Long.parseLong(pid))
                    : Optional.empty();
        } catch (IOException | IllegalArgumentException none) {
            return Optional.empty();
        }
    }

    /** Makes the folder, and shuts other users out of it. */
    void create() throws IOException {
        Files.createDirectories(path);
        if (!Files.getOwner(path, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(Caller.OWN_PROCESS))) {
            throw new IOException(path + " belongs to another user.");
        }
        var ownerOnly = PosixFilePermissions.fromString("rwx------");
        Files.setPosixFilePermissions(path, ownerOnly);
        if (!Files.getPosixFilePermissions(path).equals(ownerOnly)) {
            throw new IOException("The file system cannot keep other users out of " + path + ".");
        }
    }

    /** Takes the folder for this process, unless another server has it, and clears what an earlier one left. */
    Optional<FileLock> claim() throws IOException, InterruptedException {
        Optional<FileLock> lock = Optional.ofNullable(openLock().tryLock());
        if (lock.isPresent()) {
            try (Stream<Path> entries = Files.list(path)) {
                for (Path left : entries.filter(entry -> !entry.endsWith(LOCK) && !entry.endsWith(LOG))
                        .toList()) {
                    PathUtils.delete(left);
                }
            }
            if (new ProcessBuilder("mkfifo", "-m", "600", calls().toString())
                            .start()
                            .waitFor()
                    != 0) {
                throw new IOException("The file system cannot hold a named pipe in " + path + ".");
            }
        }
        return lock;
    }

    /** Whether another process has the folder. */
    boolean isClaimed() throws IOException {
        try (FileChannel channel = openLock()) {
            return channel.tryLock() == null;
        }
    }

    /** The named pipe into which each caller writes its process id. */
    Path calls() {
        return path.resolve("calls");
    }

    /** Lets scripts find this process. They see all of the announcement or none. */
    void announce() throws IOException {
        Path draft = path.resolve("announcement.new");
        Files.write(draft, (ProcessHandle.current().pid() + "\n" + settings).getBytes(Caller.ENCODING));
        Files.move(draft, announcement(), StandardCopyOption.ATOMIC_MOVE);
    }

    /** False also if the folder has been deleted, whether or not another server has made it again. */
    boolean announcesThisProcess() {
        return server().equals(Optional.of(ProcessHandle.current()));
    }

    /** Hides a server from scripts, which the server takes as the order to end. */
    void withdraw(ProcessHandle process) throws IOException {
        if (server().equals(Optional.of(process))) {
            Files.deleteIfExists(announcement());
        }
    }

    private FileChannel openLock() throws IOException {
        return FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private Path announcement() {
        return path.resolve("announcement");
    }
}
