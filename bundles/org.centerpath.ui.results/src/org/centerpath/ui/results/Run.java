package org.centerpath.ui.results;

import java.util.Optional;
import org.centerpath.core.Result;
import org.centerpath.report.indexed.Origins;
import org.centerpath.service.SolveRequest;

/** One solve in the workbench: waiting, under way, ended, or saved by an earlier session. Use it on the UI thread. */
public interface Run {
    /** The run's number, any label of the user's, solver and changed options, such as "#3 barrier (presolve=off)". */
    String label();

    /** The name of the model's file, with its folder if another file in use has the same name. */
    String modelName();

    SolverChoice choice();

    /** The run's solver, options and limits, for solving its model or a variant again. */
    SolveRequest request();

    /** Empty until the run has ended, and for a moment while a saved one is loaded. The result holds the problem as solved. */
    Optional<Result> result();

    /** The cells or declarations behind the problem. A large run keeps none, and nor does a run's file. */
    Optional<Origins> origins();

    /** Whether the model has changed since the run began. */
    boolean isStale();

    /** Whether the run is of the model in the active editor. */
    boolean isOfActiveModel();

    /** The editor of the run's model, if one is open. The active editor goes before others with that model. */
    Optional<Solvable> editor();
}
