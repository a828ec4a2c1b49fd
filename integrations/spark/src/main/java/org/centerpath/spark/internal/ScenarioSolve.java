package org.centerpath.spark.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.centerpath.analysis.sweep.ParametricModel;
import org.centerpath.analysis.sweep.Scenario;
import org.centerpath.analysis.sweep.SweepRow;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.budget.TimeBudget;

/**
 * One scenario on an executor.
 *
 * @param values one for each parameter of the sweep
 */
record ScenarioSolve(Shared<ExecutorSolvers> solvers, Shared<SweepCopy> sweep, Input input, double[] values)
        implements RemoteSolve {
    /** Where the scenario's problem comes from. */
    sealed interface Input extends Serializable {
        Optional<Problem> problem(Scenario scenario, Checkpoint checkpoint);
    }

    /** All scenarios change the same problem. */
    record Common(Shared<Problem> shared) implements Input {
        @Override
        public Optional<Problem> problem(Scenario scenario, Checkpoint checkpoint) {
            return Optional.of(shared.get());
        }
    }

    /** The executor translates the model. */
    record Translatable(Shared<ParametricModel> shared) implements Input {
        @Override
        public Optional<Problem> problem(Scenario scenario, Checkpoint checkpoint) {
            ParametricModel model = shared.get();
            try {
                return Optional.of(model.translate(scenario, checkpoint));
            } catch (RuntimeException | OutOfMemoryError e) {
                return Optional.empty();
            }
        }
    }

    /** The driver has translated the model. */
    record Translated(ProblemCopy copy) implements Input {
        @Override
        public Optional<Problem> problem(Scenario scenario, Checkpoint checkpoint) {
            return Optional.of(copy.build());
        }
    }

    /** A row without its scenario. */
    record Solved(Status status, double objective, List<Double> readings, String message, String fingerprint)
            implements Serializable {
        SweepRow rowOf(Scenario scenario) {
            return new SweepRow(scenario, status, objective, readings, message, fingerprint);
        }
    }

    /** The translation failed. Only the driver can tell whether the model is at fault, or a table has not travelled. */
    record Untranslated() implements Serializable {}

    @Override
    public Serializable solve(int threads, BooleanSupplier cancelled) {
        SweepCopy copy = sweep.get();
        ExecutorSolvers installed = solvers.get();
        SolveRequest request = copy.request().withThreads(threads).withCancellation(cancelled);
        installed.require(request);
        Scenario scenario = copy.scenario(values);
        Optional<Problem> problem = input.problem(scenario, new TimeBudget("Reading", Optional.empty(), cancelled));
        if (problem.isEmpty()) {
            return new Untranslated();
        }
        SweepRow row = copy.solve(
                scenario, problem.get(), changed -> installed.service().solve(changed, request));
        return new Solved(row.status(), row.objective(), row.readings(), row.message(), row.fingerprint());
    }
}
