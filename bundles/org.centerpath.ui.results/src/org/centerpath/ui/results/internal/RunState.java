package org.centerpath.ui.results.internal;

import java.util.Optional;
import org.centerpath.core.Result;
import org.centerpath.core.Status;

/** How far a run has come, which tells a view why it has no iterations to show. */
enum RunState {
    /** The run waits, is being read or loaded, or is in a phase before its first iteration. */
    STARTING,
    /** It has iterations, and may or may not have ended. */
    ITERATED,
    /** It has a verdict that took no iteration, as when presolve settles the model. */
    SETTLED,
    /** It was cancelled, reached a limit or failed before its first iteration. */
    STOPPED,
    /** Its model or options are faulty, or its solver does not take the model. */
    REFUSED;

    static RunState of(RunEntry run) {
        boolean hasRows = run.trace().filter(trace -> trace.table().rows() > 0).isPresent();
        Optional<Result> result = run.result();
        if (result.isEmpty()) {
            return hasRows ? ITERATED : STARTING;
        }
        Status status = result.get().status();
        if (status.isVerdict() && result.get().iterations() == 0) {
            return SETTLED;
        }
        if (hasRows) {
            return ITERATED;
        }
        return status == Status.INVALID || status == Status.UNSUPPORTED ? REFUSED : STOPPED;
    }

    /** The state of a run in a sentence or two, to show in place of its iterations. */
    static String describe(RunEntry run) {
        String message = run.result().map(result -> result.message()).orElse("");
        return switch (of(run)) {
            case STARTING -> ResultView.waitingFor(run);
            case ITERATED -> "These iterations have nothing to plot.";
            case SETTLED -> "The model was settled before the first iteration, by presolve or at the starting point.";
            case STOPPED -> "The run ended before its first iteration. " + message;
            case REFUSED -> "The model was not solved. " + message;
        };
    }
}
