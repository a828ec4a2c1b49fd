package org.centerpath.benchmark;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.Map;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;

/** Clp's barrier, with presolve and without crossover, through its C interface. */
final class Clp {
    private static final NativeLibrary LIBRARY = NativeLibrary.getInstance("libClp.so.1");
    private static final Map<Integer, Status> STATUSES =
            Map.of(0, Status.OPTIMAL, 1, Status.INFEASIBLE, 2, Status.UNBOUNDED);

    private Clp() {}

    static Answer solve(Problem problem, double limit) {
        if (!problem.isLinear()) {
            return new Answer(Status.UNSUPPORTED, new double[0], 0, 0);
        }
        Pointer clp = LIBRARY.getFunction("Clp_newModel").invokePointer(new Object[0]);
        call("setLogLevel", clp, 0);
        Columns a = Columns.of(problem.matrix());
        call(
                "loadProblem",
                clp,
                problem.variables(),
                problem.constraints(),
                a.starts(),
                a.rows(),
                a.values(),
                problem.bounds().lowers(),
                problem.bounds().uppers(),
                problem.costs(),
                problem.rowBounds().lowers(),
                problem.rowBounds().uppers());
        call("setOptimizationDirection", clp, problem.sense().sign());
        call("setMaximumSeconds", clp, limit);
        double seconds = Answer.time(() -> call("initialBarrierNoCrossSolve", clp));
        double[] x = LIBRARY.getFunction("Clp_getColSolution")
                .invokePointer(new Object[] {clp})
                .getDoubleArray(0, problem.variables());
        var answer = new Answer(
                STATUSES.getOrDefault(call("status", clp), Status.FAILED), x, call("numberIterations", clp), seconds);
        call("deleteModel", clp);
        return answer;
    }

    private static int call(String function, Object... arguments) {
        return LIBRARY.getFunction("Clp_" + function).invokeInt(arguments);
    }
}
