package org.centerpath.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import org.centerpath.io.internal.PendingFile;

/**
 * Turns Ctrl-C into the cancellation of one command, so that the best point so far is still printed and saved. A file
 * that is being written at that moment is abandoned, and the old one stays.
 */
final class InterruptHandler implements BooleanSupplier {
    /** How long the command has to write its output after Ctrl-C, before it ends regardless. */
    private static final int GRACE_SECONDS = 5;

    private final PendingFile.Group files = new PendingFile.Group();
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private volatile boolean requested;
    private volatile boolean wasWriting;

    /** Makes a signal to this process interrupt the command. */
    void installShutdownHook() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::interruptAndHalt, "Centerpath interrupt"));
    }

    /** Runs the command on the calling thread, and returns its exit code. */
    int run(IntSupplier command) {
        files.adoptThread();
        int code = ExitCode.NO_VERDICT;
        try {
            code = command.getAsInt();
            return code;
        } finally {
            exitCode.complete(code);
        }
    }

    synchronized void interrupt() {
        if (!requested && !exitCode.isDone()) {
            // This comes first, so that it spares the files that the command writes because it is cancelled.
            wasWriting = files.cancel();
            requested = true;
            exitCode.completeOnTimeout(ExitCode.NO_VERDICT, GRACE_SECONDS, TimeUnit.SECONDS);
        }
    }

    /** Stops a command whose caller was killed. Like a killed process, it replaces no file from now on. */
    void kill() {
        files.close();
        interrupt();
    }

    /** Waits until the command has ended, or its time after an interruption has. */
    int awaitExitCode() {
        int code = exitCode.join();
        return files.close() || wasWriting ? ExitCode.NO_VERDICT : code;
    }

    @Override
    public boolean getAsBoolean() {
        return requested;
    }

    private void interruptAndHalt() {
        if (!exitCode.isDone()) {
            interrupt();
            Runtime.getRuntime().halt(awaitExitCode());
        }
    }
}
