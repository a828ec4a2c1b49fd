package org.centerpath.spark.internal;

import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.centerpath.analysis.Change;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.runner.Tasks;
import org.centerpath.analysis.sweep.ParametricModel;
import org.centerpath.analysis.sweep.Scenario;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.analysis.sweep.SweepRow;
import org.centerpath.cli.cluster.MathProgInput;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.service.SolveRequest;
import org.centerpath.spark.internal.ScenarioSolve.Input;

/** The driver's side of a sweep. */
public final class SweepTasks implements Tasks<SweepRow> {
    /** Beyond this, a job's cost is small beside that of the quickest solves. */
    private static final int LARGEST_BATCH = 64;

    private final SparkJobs jobs;
    private final Sweep sweep;
    private final Monitor monitor;
    private final Shared<SweepCopy> copy;
    /** Is empty if only the driver can translate the model. */
    private final Optional<Input> sharedInput;

    private int finished;

    /** Shares the sweep with the executors. */
    public SweepTasks(
            SparkJobs jobs, Sweep sweep, Optional<MathProgInput> mathProg, SolveRequest request, Monitor monitor) {
        this.jobs = jobs;
        this.sweep = sweep;
        this.monitor = monitor;
        copy = jobs.share(SweepCopy.class, SweepCopy.of(sweep, request));
        sharedInput = sweep.scenarios().needTranslation()
                ? mathProg.map(input -> new ScenarioSolve.Translatable(
                        jobs.share(ParametricModel.class, MathProgCopy.of(input, sweep.scenarios(), monitor))))
                : Optional.of(new ScenarioSolve.Common(jobs.share(Problem.class, ProblemCopy.of(sweep.problem()))));
    }

    @Override
    public void solve(IntPredicate isDone, Consumer<SweepRow> sink) {
        finished = (int) IntStream.rangeClosed(1, sweep.scenarios().size())
                .filter(isDone)
                .count();
        Iterator<DriverTask> missing = StreamSupport.stream(sweep.scenarios().spliterator(), false)
                .filter(scenario -> !isDone.test(scenario.number()))
                .<DriverTask>map(scenario -> new ScenarioTask(scenario, sink))
                .iterator();
        new Dispatcher(jobs, missing, sharedInput.isPresent() ? LARGEST_BATCH : 1).run();
    }

    private final class ScenarioTask implements DriverTask {
        private final Scenario scenario;
        private final Consumer<SweepRow> sink;
        private Optional<Input> input = sharedInput;

        ScenarioTask(Scenario scenario, Consumer<SweepRow> sink) {
            this.scenario = scenario;
            this.sink = sink;
        }

        @Override
        public Optional<RemoteSolve> prepare() {
            double[] values =
                    scenario.changes().stream().mapToDouble(Change::value).toArray();
            return input.or(this::translateHere).map(found -> new ScenarioSolve(jobs.solvers(), copy, found, values));
        }

        @Override
        public boolean accept(Serializable answer) {
            if (answer instanceof ScenarioSolve.Solved solved) {
                give(solved.rowOf(scenario));
                return true;
            }
            input = Optional.empty();
            return false;
        }

        @Override
        public void fail(String message) {
            List<Double> none = Collections.nCopies(sweep.readings().size(), Double.NaN);
            give(new SweepRow(scenario, Status.FAILED, Double.NaN, none, message));
        }

        /** The scenario's problem, or else nothing, after its row has been given. */
        private Optional<Input> translateHere() {
            try {
                Problem problem = sweep.model().orElseThrow().translate(scenario, monitor);
                return Optional.of(new ScenarioSolve.Translated(ProblemCopy.of(problem)));
            } catch (RuntimeException | OutOfMemoryError e) {
                give(untranslated(e));
                return Optional.empty();
            }
        }

        /** The sweep words the row, from a model that fails in the same way without translating again. */
        private SweepRow untranslated(Throwable thrown) {
            ParametricModel failing = (values, checkpoint) -> {
                if (thrown instanceof RuntimeException exception) {
                    throw exception;
                }
                throw (Error) thrown;
            };
            return new Sweep(sweep.problem(), sweep.scenarios(), sweep.readings(), Optional.of(failing))
                    .solve(scenario, problem -> {
                        throw new IllegalStateException("There is no problem to solve");
                    });
        }

        private void give(SweepRow row) {
            if (row.status() == Status.CANCELLED) {
                throw new StopException(Status.CANCELLED, row.message());
            }
            sink.accept(row);
            monitor.progress("Sweep", ++finished, sweep.scenarios().size());
        }
    }
}
