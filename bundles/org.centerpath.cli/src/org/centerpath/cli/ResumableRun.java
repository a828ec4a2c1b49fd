package org.centerpath.cli;

import java.util.Optional;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.internal.NamedFile;

/** How a sweep or a benchmark ends when it is stopped. */
final class ResumableRun {
    private ResumableRun() {}

    /**
     * Runs the work, and returns an exit code. After a cancellation the command goes on to show the rows so far.
     *
     * @param name the subject of a sentence, such as "The sweep"
     * @throws StopException if the work stops for another reason
     */
    static int attempt(String name, Optional<NamedFile> rowFile, Environment environment, Runnable work) {
        try {
            work.run();
            return ExitCode.SUCCESS;
        } catch (StopException e) {
            if (e.status() != Status.CANCELLED) {
                // The runner knows the file only by its path.
                throw new StopException(
                        e.status(),
                        rowFile.map(rows -> e.reason().replace(rows.path().toString(), rows.name()))
                                .orElse(e.reason()));
            }
            environment.complain(
                    environment.cancelled().getAsBoolean()
                            ? name + " was cancelled." + (rowFile.isEmpty() ? "" : " Run it again to resume.")
                            : e.reason());
            return ExitCode.NO_VERDICT;
        }
    }
}
