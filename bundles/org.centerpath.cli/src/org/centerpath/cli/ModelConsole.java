package org.centerpath.cli;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.centerpath.core.Checkpoint;
import org.centerpath.report.TextTable;

/**
 * Shows what a model prints and, on a terminal, how far its translation has come. The text shares its writer with the
 * command's own lines, which keeps them in order, and is flushed only now and then.
 */
final class ModelConsole {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** A longer line of progress could wrap, and could then not be erased. */
    private static final int LONGEST_PROGRESS = 60;

    /** The control characters that do more than lay text out, with which a model could steer a terminal. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\n\\r\\f]]");

    private final Environment environment;
    private final PrintWriter out;
    private final LongSupplier nanoTime;
    private long lastShown;
    private String statement = "";
    private int progressWidth;
    private boolean isLineOpen;

    /** With {@code --json} the text goes to standard error. */
    ModelConsole(Environment environment, boolean json) {
        this(environment, json, System::nanoTime);
    }

    ModelConsole(Environment environment, boolean json, LongSupplier nanoTime) {
        this.environment = environment;
        this.nanoTime = nanoTime;
        out = json ? environment.err() : environment.out();
        lastShown = nanoTime.getAsLong();
    }

    Environment environment() {
        return environment;
    }

    synchronized void print(String text) {
        if (!text.isEmpty()) {
            eraseProgress();
            out.print(CONTROL.matcher(text).replaceAll("?"));
            isLineOpen = !text.endsWith("\n");
        }
    }

    synchronized void warn(String warning) {
        finish();
        environment.complain("warning: " + warning);
    }

    /** Hears which statement is being translated. */
    synchronized void begin(String name) {
        statement = name;
        refresh();
    }

    /** A checkpoint that Ctrl-C stops, and that keeps the screen up to date during a long statement. */
    Checkpoint checkpoint(String work) {
        Checkpoint cancellation = environment.budget(work, Optional.empty());
        return () -> {
            cancellation.check();
            refresh();
        };
    }

    /** Ends the model's last line and erases the progress, so that the command can print again. */
    synchronized void finish() {
        eraseProgress();
        statement = "";
        if (isLineOpen) {
            out.println();
            isLineOpen = false;
        }
        out.flush();
    }

    private synchronized void refresh() {
        if (nanoTime.getAsLong() - lastShown < QUIET_NANOS) {
            return;
        }
        lastShown = nanoTime.getAsLong();
        out.flush();
        if (environment.isTerminal() && !isLineOpen && !statement.isEmpty()) {
            eraseProgress();
            String line = TextTable.printable("Translating " + statement);
            progressWidth = Math.min(line.length(), LONGEST_PROGRESS);
            environment.err().append(line, 0, progressWidth).flush();
        }
    }

    private void eraseProgress() {
        if (progressWidth > 0) {
            environment.err().append("\r" + " ".repeat(progressWidth) + "\r").flush();
            progressWidth = 0;
        }
    }
}
