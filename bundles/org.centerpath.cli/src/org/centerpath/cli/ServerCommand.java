package org.centerpath.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.centerpath.cli.server.ServerFolder;
import org.centerpath.cli.server.ServerProcess;
import org.centerpath.core.StopException;
import org.centerpath.core.text.Plurals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * {@code centerpath server}. A server that suits the caller runs this command as it does any other. So in a
 * process of its own, the command knows that there is no such server.
 */
@Command(name = "server", description = "Keep a warm JVM that runs this user's later commands (Linux only).")
final class ServerCommand implements Callable<Integer> {
    private static final int SECONDS_PER_MINUTE = 60;

    /** About a year, which keeps the times far from overflow. */
    private static final double LONGEST_SECONDS = 3e7;

    private static final long POLL_MILLIS = 20;

    private final Environment environment;

    @Parameters(paramLabel = "ACTION", description = "start, status or stop.")
    private String action = "";

    @Option(
            names = "--idle",
            paramLabel = "MINUTES",
            description = "End after this long without a command (default: 30).")
    private double idleMinutes = 30;

    @Option(
            names = "--warm-up",
            paramLabel = "SECONDS",
            description = "First solve generated models for at most this long (default: 15).")
    private double warmUpSeconds = 15;

    ServerCommand(Environment environment) {
        this.environment = environment;
    }

    static String inWords(Duration time) {
        return time.toSeconds() % SECONDS_PER_MINUTE == 0 && time.toMinutes() > 0
                ? Plurals.count((int) time.toMinutes(), "minute")
                : Plurals.count((int) time.toSeconds(), "second");
    }

    @Override
    public Integer call() throws InterruptedException {
        try {
            return switch (action) {
                case "start" -> start();
                case "status" -> status();
                case "stop" -> stop();
                default ->
                    throw UsageError.of("The server's actions are start, status and stop, not '" + action + "'.");
            };
        } catch (StopException e) {
            environment.complain(e.reason());
        } catch (IOException e) {
            environment.complain("The server could not " + action + ". " + e.getMessage());
        }
        return ExitCode.INVALID;
    }

    private int start() throws IOException, InterruptedException {
        if (!(idleMinutes > 0 && warmUpSeconds >= 0)) {
            throw UsageError.of("--idle takes a number above 0, and --warm-up one of at least 0.");
        }
        if (environment.server().isPresent()) {
            environment.print("The server is running already.");
            return ExitCode.SUCCESS;
        }
        ServerFolder folder = ServerFolder.ofThisProcess()
                .orElseThrow(
                        () -> UsageError.of("The server needs Linux and the start script. Commands run without it."));
        if (stopAny(folder)) {
            environment.print("A server that commands from here could not use has been stopped.");
        }
        Duration idleTime = duration(Math.max(1, SECONDS_PER_MINUTE * idleMinutes));
        Process server = ServerProcess.start(
                folder,
                ServerMain.class,
                List.of(idleTime.toString(), duration(warmUpSeconds).toString()));
        while (server.getInputStream().available() == 0 && server.isAlive()) {
            if (environment.cancelled().getAsBoolean()) {
                server.destroy();
                return ExitCode.NO_VERDICT;
            }
            Thread.sleep(POLL_MILLIS);
        }
        if (server.inputReader().lines().noneMatch(ServerMain.READY::equals)) {
            throw new IOException("The reason is in " + folder.log() + ".");
        }
        environment.print("The server is ready. It ends after " + inWords(idleTime) + " without a command.");
        return ExitCode.SUCCESS;
    }

    private int status() {
        if (environment.server().isPresent()) {
            environment.server().get().status().forEach(environment::print);
            return ExitCode.SUCCESS;
        }
        environment.print(ServerFolder.ofThisProcess()
                .flatMap(ServerFolder::server)
                .map(server -> "Commands from here run by themselves. A server is running as process " + server.pid()
                        + ", but it has other settings or does not answer. To replace it: centerpath server start")
                .orElse("No server is running."));
        return ExitCode.NO_SERVER;
    }

    private int stop() throws IOException, InterruptedException {
        Optional<ServerFolder> folder = ServerFolder.ofThisProcess();
        environment.server().ifPresent(server -> server.stop());
        boolean wasRunning = environment.server().isPresent() || folder.isPresent() && stopAny(folder.get());
        environment.print(wasRunning ? "The server has stopped." : "No server is running.");
        return ExitCode.SUCCESS;
    }

    private static boolean stopAny(ServerFolder folder) throws IOException, InterruptedException {
        Optional<ProcessHandle> server = folder.server();
        if (server.isPresent()) {
            ServerProcess.stop(folder, server.get());
        }
        return server.isPresent();
    }

    private static Duration duration(double seconds) {
        return Duration.ofMillis(Math.round(1000 * Math.min(seconds, LONGEST_SECONDS)));
    }
}
