package org.centerpath.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;

/**
 * All that can be said about a result: the model's health, and why it is infeasible or unbounded if it is.
 *
 * @param result the given one, with a warning if the relaxation is missing
 */
public record Explanation(
        Result result, Health health, Optional<Conflict> conflict, Optional<Relaxation> relaxation, Optional<Ray> ray) {
    /**
     * Explains a result. If the monitor stops the work, this returns what was found until then.
     *
     * @param solve any solver of linear programs. It should obey the same cancellation as the monitor.
     */
    public static Explanation of(Result result, Function<Problem, Result> solve, Monitor monitor) {
        Health health = Health.of(result.problem());
        if (result.status() != Status.INFEASIBLE) {
            Optional<Ray> ray = result.status() == Status.UNBOUNDED
                    ? Optional.of(Ray.find(result, solve, monitor))
                    : Optional.empty();
            return new Explanation(result, health, Optional.empty(), Optional.empty(), ray);
        }
        Optional<Conflict> conflict = Optional.of(Conflict.find(result, solve, monitor));
        try {
            Optional<Relaxation> relaxation = Optional.of(Relaxation.find(result.problem(), solve, monitor));
            return new Explanation(result, health, conflict, relaxation, Optional.empty());
        } catch (StopException e) {
            Result warned = result.withWarnings(List.of("No relaxation was found. " + e.reason()));
            return new Explanation(warned, health, conflict, Optional.empty(), Optional.empty());
        }
    }
}
