package org.centerpath.cli.server;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Starts and stops the server's process from another. */
public final class ServerProcess {
    /** How long a server may take to notice that it is stopped before it counts as stuck. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(5);

    private static final long POLL_MILLIS = 10;

    private ServerProcess() {}

    /**
     * Starts a JVM with this one's options and class path. It gets a session of its own, so that it outlives the
     * terminal and gets none of its signals.
     */
    public static Process start(ServerFolder folder, Class<?> main, List<String> arguments) throws IOException {
        folder.create();
        List<String> own = Caller.entries(Caller.OWN_PROCESS.resolve("cmdline"));
        var command = new ArrayList<>(List.of("setsid"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(own.subList(1, own.lastIndexOf("-cp") + 2));
        command.add(main.getName());
        command.addAll(arguments);
        return new ProcessBuilder(command)
                .directory(folder.path().toFile())
                .redirectInput(new File("/dev/null"))
                .redirectError(folder.log().toFile())
                .start();
    }

    /** Returns when the server has given up its folder. It still finishes the commands that it is running. */
    public static void stop(ServerFolder folder, ProcessHandle server) throws IOException, InterruptedException {
        folder.withdraw(server);
        long began = System.nanoTime();
        while (server.isAlive() && folder.isClaimed() && folder.server().isEmpty()) {
            if (System.nanoTime() - began > PATIENCE_NANOS) {
                server.destroyForcibly();
            }
            Thread.sleep(POLL_MILLIS);
        }
    }
}
