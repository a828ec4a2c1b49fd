package org.centerpath.benchmark;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;

/** HiGHS's interior-point solver IPX, with presolve and without crossover, through its C interface. */
final class Highs {
    private static final NativeLibrary LIBRARY = NativeLibrary.getInstance("libhighs.so.1");
    private static final Map<Integer, Status> STATUSES =
            Map.of(7, Status.OPTIMAL, 8, Status.INFEASIBLE, 10, Status.UNBOUNDED);
    private static final int BY_COLUMNS = 1;
    private static final int ERROR = -1;

    private Highs() {}

    static Answer solve(Problem problem, double limit) {
        if (!problem.isLinear()) {
            return new Answer(Status.UNSUPPORTED, new double[0], 0, 0);
        }
        Pointer highs = create(limit);
        int n = problem.variables();
        int m = problem.constraints();
        Columns a = Columns.of(problem.matrix());
        call(
                "passLp",
                highs,
                n,
                m,
                a.values().length,
                BY_COLUMNS,
                (int) problem.sense().sign(),
                problem.constant(),
                problem.costs(),
                problem.bounds().lowers(),
                problem.bounds().uppers(),
                problem.rowBounds().lowers(),
                problem.rowBounds().uppers(),
                a.starts(),
                a.rows(),
                a.values());
        double seconds = Answer.time(() -> call("run", highs));
        var x = new double[n];
        var iterations = new int[1];
        call("getSolution", highs, x, new double[n], new double[m], new double[m]);
        call("getIntInfoValue", highs, "ipm_iteration_count", iterations);
        Status status = STATUSES.getOrDefault(call("getModelStatus", highs), Status.FAILED);
        call("destroy", highs);
        return new Answer(status, x, iterations[0], seconds);
    }

    /** The seconds that it takes to read a file and solve its relaxation. */
    static double timeWithReading(Path file, double limit) throws IOException {
        Pointer highs = create(limit);
        call("setBoolOptionValue", highs, "solve_relaxation", 1);
        long began = System.nanoTime();
        if (call("readModel", highs, file.toString()) == ERROR) {
            throw new IOException("HiGHS cannot read " + file);
        }
        call("run", highs);
        double seconds = 1e-9 * (System.nanoTime() - began);
        call("destroy", highs);
        return seconds;
    }

    private static Pointer create(double limit) {
        Pointer highs = LIBRARY.getFunction("Highs_create").invokePointer(new Object[0]);
        call("setBoolOptionValue", highs, "output_flag", 0);
        call("setStringOptionValue", highs, "solver", "ipm");
        call("setStringOptionValue", highs, "run_crossover", "off");
        call("setDoubleOptionValue", highs, "time_limit", limit);
        return highs;
    }

    private static int call(String function, Object... arguments) {
        return LIBRARY.getFunction("Highs_" + function).invokeInt(arguments);
    }
}
