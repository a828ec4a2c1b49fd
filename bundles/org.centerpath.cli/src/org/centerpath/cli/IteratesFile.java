package org.centerpath.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.core.Iteration;
import org.centerpath.core.IterationListener;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.StopException;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.report.convergence.IterateWriter;

/** The file of {@code --iterates}, which grows during the solve. If writing it fails, the solve goes on. */
final class IteratesFile implements IterationListener {
    private final NamedFile file;
    private final IterateWriter writer;
    private Optional<IOException> failure = Optional.empty();

    /**
     * Creates the file or empties it.
     *
     * @throws StopException with status {@code invalid}
     */
    IteratesFile(NamedFile file, Problem problem) {
        this.file = file;
        try {
            writer = new IterateWriter(problem, Files.newBufferedWriter(file.path()));
        } catch (IOException e) {
            throw UsageError.of(complaint(e));
        }
    }

    @Override
    public synchronized void iterated(Iteration iteration, Supplier<Point> iterate) {
        try {
            if (failure.isEmpty()) {
                writer.add(iteration, iterate);
            }
        } catch (IOException e) {
            failure = Optional.of(e);
        }
    }

    /** Closes the file, and returns an exit code. */
    synchronized int finish(Environment environment) {
        try {
            writer.close();
        } catch (IOException e) {
            failure = failure.or(() -> Optional.of(e));
        }
        failure.ifPresent(cause -> environment.complain(complaint(cause)));
        return failure.isPresent() ? ExitCode.INVALID : ExitCode.SUCCESS;
    }

    private String complaint(IOException cause) {
        return String.valueOf(ModelException.unwritable(file.name(), cause).getMessage());
    }
}
