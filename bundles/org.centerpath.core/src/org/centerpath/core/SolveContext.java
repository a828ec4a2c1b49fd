package org.centerpath.core;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * What the service offers a {@link Solver} for one solve. Points and objective values are those of the problem that
 * came with the context; the context carries them back to the user's own model.
 *
 * <p>Plug-ins call this interface and do not implement it, since it may gain methods. To change some of its answers,
 * extend {@link ForwardingContext}.
 */
public interface SolveContext extends Checkpoint {
    /** The solver's options, checked and with defaults filled in. */
    Options options();

    /** The most threads that the solve may keep busy. */
    int threads();

    /** The largest residual and gap that an optimal point may have. */
    double tolerance();

    /** The user's starting values for the variables, if any. */
    Optional<double[]> start();

    /** The duals that came with the user's {@link #start}, if any. Nothing promises that they are feasible. */
    default Optional<DualStart> dualStart() {
        return Optional.empty();
    }

    /** A value of the objective in the user's own sense and units. */
    double userObjective(double value);

    /** Measures a point on the user's own model, as the service will. */
    Accuracy measure(Point point);

    /** Whether a verdict holds on the user's own model, as the service will judge it. */
    boolean verifies(Outcome outcome);

    /**
     * Adds a row to the convergence table, the first for the starting point, and then does a {@link #check}.
     *
     * @param iterate makes a copy of the current point; called before this method returns, or not at all
     */
    void report(Progress progress, Supplier<Point> iterate);

    /**
     * Says what the solver begins to do, in a word such as "ordering", if that may take long and gives no iteration. The
     * phase lasts until the next one, or the next iteration.
     */
    default void beginPhase(String name) {}

    /** Tells the user something that the method proved or estimated. It replaces a finding with the same title. */
    void report(Finding finding);

    /** Tells the user of something that deserves a second look. */
    void warn(String message);

    /**
     * Makes a new instance of what a plug-in contributed to one of the solver's own extension points.
     *
     * @throws StopException if there is no such contribution or it cannot be loaded
     */
    <T> T contribution(String extensionPoint, String id, Class<T> type);
}
