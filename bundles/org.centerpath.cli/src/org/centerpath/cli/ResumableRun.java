package org.centerpath.cli;

import org.centerpath.core.Status;
import org.centerpath.core.StopException;

/** How a sweep or a benchmark ends when it is stopped. */
final class ResumableRun {
    private ResumableRun() {}

    /**
     * Runs the work, and returns an exit code. After a cancellation the command goes on to show the rows so far.
     *
     * @param name the subject of a sentence, such as "The sweep"
     * @throws StopException if the work stops for another reason
     */
    static int attempt(String name, boolean hasRowFile, Environment environment, Runnable work) {
        try {
            work.run();
            return ExitCode.SUCCESS;
        } catch (StopException e) {
            if (e.status() != Status.CANCELLED) {
                throw e;
            }
            environment.complain(
                    environment.cancelled().getAsBoolean()
                            ? name + " was cancelled." + (hasRowFile ? " Run it again to resume." : "")
                            : e.reason());
            return ExitCode.NO_VERDICT;
        }
    }
}
