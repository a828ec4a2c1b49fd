package org.centerpath.cli.server;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * One command that a start script hands to the server, over four named pipes of its own.
 *
 * <ol>
 *   <li>The server replies {@code ready}. A script that has waited too long sends nothing, and runs the command itself.
 *   <li>The script sends its request as fields that each end with a zero byte: whether it is at a terminal, whether its
 *       two outputs are one file, the number of arguments, and the arguments.
 *   <li>The server replies {@code accepted}, or closes the pipes to leave the command to the script.
 *   <li>The script copies {@code out} and {@code err} to its own outputs. It sends the ids of the two processes that
 *       do so. Any further byte of its request is a Ctrl-C, and the end of the request means that the script is gone.
 *   <li>The server replies with the exit code, and closes the pipes.
 * </ol>
 */
public final class Call implements Closeable {
    /** How long after Ctrl-C the output is still copied. It is a little more than a command has for ending. */
    private static final int RELAY_SECONDS = 6;

    private final Deque<Closeable> outputs = new ArrayDeque<>();
    private final List<String> arguments = new ArrayList<>();
    private final InputStream request;
    private final OutputStream reply;
    private final OutputStream out;
    private final OutputStream err;
    private final Caller caller;
    private final boolean isTerminal;
    private boolean isWatched;

    /** Reads the request of the script with this process id. */
    Call(Path folder, long pid) throws IOException {
        request = new BufferedInputStream(NamedPipes.read(folder.resolve(pid + ".request")));
        try {
            OutputStream errors = open(folder.resolve(pid + ".err"));
            out = open(folder.resolve(pid + ".out"));
            reply = open(folder.resolve(pid + ".reply"));
            reply("ready");
            caller = new Caller(pid);
            isTerminal = Boolean.parseBoolean(nextField());
            // Through one pipe, the lines of both outputs keep their order.
            err = Boolean.parseBoolean(nextField()) ? out : errors;
            for (int left = Integer.parseInt(nextField()); left > 0; left--) {
                arguments.add(nextField());
            }
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    public List<String> arguments() {
        return List.copyOf(arguments);
    }

    public Caller caller() {
        return caller;
    }

    public boolean isTerminal() {
        return isTerminal;
    }

    public OutputStream out() {
        return out;
    }

    public OutputStream err() {
        return err;
    }

    /** Takes the command on, and listens to the script from another thread until the script is gone. */
    public void accept(Runnable onInterrupt, Runnable onGone) throws IOException {
        reply("accepted");
        var watcher = new Thread(() -> watch(onInterrupt, onGone), "Centerpath caller");
        watcher.setDaemon(true);
        watcher.start();
        isWatched = true;
    }

    public void finish(int exitCode) throws IOException {
        reply(Integer.toString(exitCode));
    }

    /** The pipe {@code err} closes last, since the script waits for it even if its reader of {@code out} has failed. */
    @Override
    public void close() throws IOException {
        for (Closeable output : outputs) {
            output.close();
        }
        if (!isWatched) {
            request.close();
        }
    }

    /** A relay whose reader has stalled would keep the script, and the command's next write, waiting for ever. */
    private void watch(Runnable onInterrupt, Runnable onGone) {
        var relays = new ArrayList<ProcessHandle>();
        var isOver = new CompletableFuture<Boolean>();
        isOver.thenRun(() -> relays.forEach(ProcessHandle::destroyForcibly));
        try (request) {
            for (int k = 0; k < 2; k++) {
                ProcessHandle.of(Long.parseLong(nextField())).ifPresent(relays::add);
            }
            while (request.read() >= 0) {
                onInterrupt.run();
                isOver.completeOnTimeout(true, RELAY_SECONDS, TimeUnit.SECONDS);
            }
        } catch (IOException scriptIsGone) {
            // The end of the request says the same.
        } finally {
            onGone.run();
            isOver.complete(true);
        }
    }

    private OutputStream open(Path pipe) throws IOException {
        OutputStream stream = NamedPipes.write(pipe);
        outputs.push(stream);
        return stream;
    }

    private void reply(String line) throws IOException {
        reply.write((line + "\n").getBytes(Caller.ENCODING));
    }

    private String nextField() throws IOException {
        var field = new ByteArrayOutputStream();
        for (int b = request.read(); b != 0; b = request.read()) {
            if (b < 0) {
                throw new EOFException("The script has withdrawn its call.");
            }
            field.write(b);
        }
        return field.toString(Caller.ENCODING);
    }
}
