package org.centerpath.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Turns Ctrl-C into a cancellation, so that the best point so far is still printed and saved. */
final class InterruptHandler implements BooleanSupplier {
    private static final int PATIENCE_SECONDS = 5;

    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private volatile boolean requested;

    void install() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::windUp, "Centerpath interrupt"));
    }

    /** Says that the command has ended. */
    void finish(int code) {
        exitCode.complete(code);
    }

    @Override
    public boolean getAsBoolean() {
        return requested;
    }

    private void windUp() {
        if (!exitCode.isDone()) {
            requested = true;
            Runtime.getRuntime()
                    .halt(exitCode.completeOnTimeout(ExitCode.NO_VERDICT, PATIENCE_SECONDS, TimeUnit.SECONDS)
                            .join());
        }
    }
}
