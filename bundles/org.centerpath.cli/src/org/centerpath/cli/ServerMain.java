package org.centerpath.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.centerpath.cli.server.Call;
import org.centerpath.cli.server.Server;
import org.centerpath.cli.server.ServerFolder;
import org.centerpath.cli.server.ServerProcess;
import org.centerpath.cli.server.ThreadOutput;
import org.centerpath.core.text.Plurals;
import org.centerpath.service.SolverService;

/** The process of the resident server, which runs the commands of the user's start scripts in one warm JVM. */
public final class ServerMain implements Environment.Host {
    /** The line that the process prints once it is warm, or has found that another server was quicker to start. */
    static final String READY = "ready";

    private final Server server;
    private final Duration idleTime;
    private final SolverService service = SolverService.create();
    private final ThreadOutput pluginOutput = new ThreadOutput();
    private final Set<InterruptHandler> commands = ConcurrentHashMap.newKeySet();

    private ServerMain(Server server, Duration idleTime) {
        this.server = server;
        this.idleTime = idleTime;
    }

    /** Takes the idle time and the longest time for warming up, both as {@link Duration} writes them. */
    public static void main(String[] args) throws IOException, InterruptedException {
        System.setProperty("java.awt.headless", "true");
        PrintStream starter = System.out;
        ServerFolder folder = ServerFolder.ofThisProcess().orElseThrow();
        Duration idleTime = Duration.parse(args[0]);
        Optional<Server> claimed = Server.in(folder, idleTime);
        if (claimed.isEmpty()) {
            starter.println(READY);
            return;
        }
        Server server = claimed.get();
        var main = new ServerMain(server, idleTime);
        Runtime.getRuntime().addShutdownHook(new Thread(main::shutDown, "Centerpath shutdown"));
        try {
            server.open(main::run);
            WarmUp.run(main.service, folder.path(), Duration.parse(args[1]), server::isWanted);
            starter.println(READY);
            boolean needsSuccessor = server.awaitEnd();
            server.close();
            if (needsSuccessor) {
                ServerProcess.start(folder, ServerMain.class, List.of(args));
            }
            server.awaitCalls();
        } finally {
            server.close();
        }
        System.exit(ExitCode.SUCCESS);
    }

    @Override
    public void stop() {
        try {
            server.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A signal to the server, or a plug-in's {@code System.exit}, acts on each command as Ctrl-C does. */
    private void shutDown() {
        stop();
        commands.forEach(InterruptHandler::interrupt);
        try {
            server.awaitCalls();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The command has a thread of its own, so that the call can end on time even if the command does not. */
    private void run(Call call) throws IOException {
        var interrupt = new InterruptHandler();
        var environment = new Environment(
                new RelayedOutput(call.out()),
                Main.writer(call.err()),
                () -> service,
                interrupt,
                call.isTerminal(),
                call.caller().variables(),
                call.caller()::locate,
                Optional.of(this));
        String[] arguments = call.arguments().toArray(String[]::new);
        pluginOutput.sendTo(call.err());
        call.accept(interrupt::interrupt, interrupt::kill);
        commands.add(interrupt);
        server.execute(() -> interrupt.run(() -> Main.run(environment, arguments)));
        int code = interrupt.awaitExitCode();
        commands.remove(interrupt);
        call.finish(code);
    }

    @Override
    public List<String> status() {
        Server.Load load = server.load();
        int others = load.running() - 1;
        if (others == 0) {
            // Garbage counts as used until it is collected.
            System.gc();
        }
        Runtime runtime = Runtime.getRuntime();
        return List.of(
                "The server is running as process " + ProcessHandle.current().pid() + ".",
                "It has finished " + Plurals.count(load.finished(), "command") + ", and is running " + others + ".",
                "It uses " + (runtime.totalMemory() - runtime.freeMemory() >> 20) + " MB of a heap of at most "
                        + (runtime.maxMemory() >> 20) + " MB.",
                "It ends after " + ServerCommand.inWords(idleTime) + " without a command.");
    }

    /** A failure of the user's real output is for the script to report, since only the script sees all of them. */
    private static final class RelayedOutput extends PrintWriter {
        RelayedOutput(OutputStream out) {
            super(Main.writer(out), true);
        }

        @Override
        public boolean checkError() {
            flush();
            return false;
        }
    }
}
