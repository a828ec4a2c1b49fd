package org.centerpath.analysis.bench;

import java.util.List;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.StopException;

/** Reads and solves for a {@link BenchTask}, in the process where the task runs. */
public interface TaskSolver {
    /** A problem with the warnings of its reader. */
    record Input(Problem problem, List<String> warnings) {}

    /**
     * Reads the task's model.
     *
     * @throws StopException with the status and message for a file that gives no problem
     */
    Input read(BenchTask task);

    Result solve(BenchTask task, Problem problem);
}
