package org.centerpath.cli.cluster;

import java.util.Optional;
import org.centerpath.analysis.bench.Bench;
import org.centerpath.analysis.bench.BenchRow;
import org.centerpath.analysis.bench.TaskSolver;
import org.centerpath.analysis.runner.Tasks;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.analysis.sweep.SweepRow;
import org.centerpath.core.StopException;
import org.centerpath.service.SolveRequest;

/**
 * Other machines, which solve a command's tasks and share no file with it. If they break down, the tasks end in a
 * {@link StopException} of status {@code cancelled}, and the rows so far stand.
 */
public interface Cluster extends AutoCloseable {
    /** Is found by {@link java.util.ServiceLoader}. */
    interface Connector {
        /**
         * Connects to a cluster.
         *
         * @throws StopException if it cannot be reached, or the request's monitor stops the attempt
         */
        Cluster connect(ClusterRequest request);
    }

    /** The scenarios of a sweep. The input is present if its model is in MathProg. */
    Tasks<SweepRow> sweep(Sweep sweep, Optional<MathProgInput> input, SolveRequest request);

    /** The tasks of a benchmark, whose models are read in this process. */
    Tasks<BenchRow> bench(Bench bench, TaskSolver reader);

    @Override
    void close();
}
