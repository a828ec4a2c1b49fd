package org.centerpath.cli.server;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.FileLock;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/** Takes calls, each on a thread of its own, until it has a reason to end. */
public final class Server {
    private static final long TICK_MILLIS = 1000;
    private static final long RETRY_MILLIS = 100;

    /** By this time after the last call, every thread that ends by itself has ended. */
    private static final Duration SETTLED = Duration.ofSeconds(3);

    /** After this pause memory goes back to the system. Between the solves of a loop it is better kept. */
    private static final Duration RESTING = Duration.ofMinutes(1);

    private final ServerFolder folder;
    private final FileLock lock;
    private final Duration idleTime;
    private final LoadedCode code = new LoadedCode();
    private final ThreadGroup threads = new ThreadGroup("Centerpath commands");
    private boolean isOpen = true;
    private int running;
    private int finished;
    private long lastCall = System.nanoTime();

    /** Runs a command. A call that it does not {@linkplain Call#accept accept} goes back to the script. */
    @FunctionalInterface
    public interface Handler {
        void run(Call call) throws IOException;
    }

    /** The number of calls in progress, and of the commands that have ended. */
    public record Load(int running, int finished) {}

    private Server(ServerFolder folder, FileLock lock, Duration idleTime) {
        this.folder = folder;
        this.lock = lock;
        this.idleTime = idleTime;
    }

    /** A server in this folder, or nothing if another has announced itself there. */
    public static Optional<Server> in(ServerFolder folder, Duration idleTime) throws IOException, InterruptedException {
        Optional<FileLock> claimed = folder.claim();
        while (claimed.isEmpty() && folder.server().isEmpty()) {
            Thread.sleep(RETRY_MILLIS);
            claimed = folder.claim();
        }
        return claimed.map(lock -> new Server(folder, lock, idleTime));
    }

    /** Starts to take calls. */
    public void open(Handler handler) throws IOException {
        // Being a writer too, the server never meets the end of the pipe.
        var calls = new RandomAccessFile(folder.calls().toFile(), "rw");
        var listener = new Thread(() -> listen(calls, handler), "Centerpath listener");
        listener.setDaemon(true);
        listener.start();
        folder.announce();
    }

    /** Runs a command on a thread of its own, which the server watches along with all that it starts. */
    public void execute(Runnable command) {
        new Thread(threads, command, "Centerpath command").start();
    }

    /** False once the server is closed, or another process has stopped it or deleted its folder. */
    public synchronized boolean isWanted() {
        return isOpen && folder.announcesThisProcess();
    }

    public synchronized Load load() {
        return new Load(running, finished);
    }

    /**
     * Waits until the server is no longer wanted, is outdated, or has been idle for too long.
     *
     * @return true if a new server should take over, because an abandoned solver is still using the processor
     */
    public synchronized boolean awaitEnd() throws InterruptedException {
        lastCall = System.nanoTime();
        int collectedAfter = -1;
        while (isWanted() && !code.isOutdated() && !isIdleFor(idleTime)) {
            if (isIdleFor(SETTLED) && hasRunningThread()) {
                return true;
            }
            if (isIdleFor(RESTING) && collectedAfter != finished) {
                collectedAfter = finished;
                System.gc();
            }
            wait(TICK_MILLIS);
        }
        return false;
    }

    /** Takes no more calls, and leaves the folder to the next server. */
    public synchronized void close() throws IOException {
        if (isOpen) {
            isOpen = false;
            notifyAll();
            // A successor may announce itself as soon as the lock is free.
            folder.withdraw(ProcessHandle.current());
            lock.release();
        }
    }

    /** Waits for the calls in progress. */
    public synchronized void awaitCalls() throws InterruptedException {
        while (running > 0) {
            wait();
        }
    }

    /** If this fails, as for lack of memory, the server must not stay announced. */
    private void listen(RandomAccessFile calls, Handler handler) {
        Closeable server = this::close;
        try (calls;
                server) {
            for (String line = calls.readLine(); line != null; line = calls.readLine()) {
                if (line.matches("\\d{1,9}")) {
                    long pid = Long.parseLong(line);
                    new Thread(() -> serve(pid, handler), "Centerpath call " + pid).start();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void serve(long pid, Handler handler) {
        boolean wasRun = false;
        begin();
        try (var call = new Call(folder.path(), pid)) {
            if (code.isOutdated()) {
                close();
            } else if (isWanted() && call.caller().canDelegate(call.arguments())) {
                wasRun = true;
                handler.run(call);
            }
        } catch (IOException scriptIsGone) {
            // Nobody is left to tell. A script that is still there sees the pipes close, and runs the command itself.
        } finally {
            end(wasRun);
        }
    }

    private synchronized void begin() {
        running++;
    }

    private synchronized void end(boolean wasRun) {
        running--;
        finished += wasRun ? 1 : 0;
        lastCall = System.nanoTime();
        if (!isOpen) {
            notifyAll();
        }
    }

    private boolean isIdleFor(Duration time) {
        return running == 0 && System.nanoTime() - lastCall >= time.toNanos();
    }

    private boolean hasRunningThread() {
        var left = new Thread[threads.activeCount()];
        return Arrays.stream(left, 0, threads.enumerate(left))
                .anyMatch(thread -> thread.getState() == Thread.State.RUNNABLE);
    }
}
