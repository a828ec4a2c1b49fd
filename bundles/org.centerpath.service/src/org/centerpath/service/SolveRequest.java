package org.centerpath.service;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.centerpath.core.DualStart;
import org.centerpath.core.IterationListener;
import org.centerpath.core.Options;
import org.centerpath.core.Point;
import org.centerpath.core.Vectors;
import org.centerpath.service.internal.CommonOptions;

/** How to solve a problem. It is immutable: each {@code with} method gives a changed copy. */
public final class SolveRequest {
    private final String solver;
    private Map<String, String> settings = Map.of();
    private Optional<Duration> timeLimit = Optional.empty();
    private int threads = Runtime.getRuntime().availableProcessors();
    private Optional<double[]> start = Optional.empty();
    private Optional<DualStart> dualStart = Optional.empty();
    private Optional<BooleanSupplier> cancellation = Optional.empty();
    private Purpose purpose = Purpose.VERDICT;
    private IterationListener listener = (iteration, iterate) -> {};
    private PhaseListener phaseListener = phase -> {};

    /** What the caller will use of a result, which decides whether an exact vertex is worth its time. */
    public enum Purpose {
        /** The status and the objective. The option {@code vertex} alone decides. */
        VERDICT,
        /** The values too. With {@code vertex=auto}, a solver that allows finishing gives a small model's vertex. */
        VALUES,
        /** Values that are tested or tabulated, so zeros must be exact: the same, but at any size if the vertex comes soon. */
        EXACT_VALUES,
        /** The basis too, as with {@code vertex=on}, whatever that option says. */
        BASIS
    }

    private SolveRequest(String solver) {
        this.solver = solver;
    }

    /** The solver with this id and its default options, on all processors, with no time limit. */
    public static SolveRequest of(String solver) {
        return new SolveRequest(solver);
    }

    /** The default solver with its default options, on all processors, with no time limit. */
    public static SolveRequest defaults() {
        return of(SolverService.DEFAULT_SOLVER);
    }

    /** Sets an option, as {@code --set KEY=VALUE} does. A wrong one makes the result {@code invalid}. */
    public SolveRequest with(String key, String value) {
        return with(Map.of(key, value));
    }

    /** Sets an option that takes a number or a whole number. */
    public SolveRequest with(String key, double value) {
        return with(key, value == (int) value ? Integer.toString((int) value) : Double.toString(value));
    }

    /** Turns an option on or off. */
    public SolveRequest with(String key, boolean isOn) {
        return with(key, isOn ? "on" : "off");
    }

    /** Sets several options. */
    public SolveRequest with(Map<String, String> options) {
        var merged = new LinkedHashMap<>(settings);
        merged.putAll(options);
        SolveRequest copy = copy();
        copy.settings = Collections.unmodifiableMap(merged);
        return copy;
    }

    /** Sets the option {@code tolerance}: the largest relative residual and gap that counts as optimal. */
    public SolveRequest withTolerance(double tolerance) {
        return with(Options.TOLERANCE, tolerance);
    }

    /** Sets the option {@code max-iterations}. */
    public SolveRequest withMaxIterations(int count) {
        return with(CommonOptions.MAX_ITERATIONS, count);
    }

    /** Sets the option {@code presolve}. */
    public SolveRequest withPresolve(boolean isOn) {
        return with(CommonOptions.PRESOLVE, isOn);
    }

    public SolveRequest withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("The time limit is negative");
        }
        SolveRequest copy = copy();
        copy.timeLimit = Optional.of(limit);
        return copy;
    }

    public SolveRequest withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A solve needs at least one thread, not " + count);
        }
        SolveRequest copy = copy();
        copy.threads = count;
        return copy;
    }

    /** Gives a value for each variable to a solver that can start from one. This turns presolve off. */
    public SolveRequest withStart(double... x) {
        SolveRequest copy = copy();
        copy.start = Optional.of(x.clone());
        copy.dualStart = Optional.empty();
        return copy;
    }

    /**
     * Gives values and duals, with the signs of a solution. A primal-dual method runs from this very point if it is
     * strictly feasible, and otherwise warns and takes the values alone.
     */
    public SolveRequest withStart(Point point) {
        return withStart(point.x(), new DualStart(point.y(), Vectors.filled(point.x().length, Double.NaN)));
    }

    /** Gives values and duals as {@link #withStart(Point)} does, and reduced costs that must agree with them. */
    public SolveRequest withStart(double[] x, DualStart duals) {
        SolveRequest copy = withStart(x);
        copy.dualStart = Optional.of(duals.scaled(1));
        return copy;
    }

    /**
     * Ends the solve soon after the condition turns true. It is polled often, from several threads. If it throws, the
     * result is {@code failed}.
     */
    public SolveRequest withCancellation(BooleanSupplier isCancelled) {
        SolveRequest copy = copy();
        copy.cancellation = Optional.of(isCancelled);
        return copy;
    }

    /** Shows each iteration to a listener. If it throws, the result is {@code failed}. */
    public SolveRequest withListener(IterationListener watcher) {
        SolveRequest copy = copy();
        copy.listener = watcher;
        return copy;
    }

    /** Shows each phase to a listener. If it throws, the result is {@code failed}. */
    public SolveRequest withPhaseListener(PhaseListener watcher) {
        SolveRequest copy = copy();
        copy.phaseListener = watcher;
        return copy;
    }

    public SolveRequest withPurpose(Purpose use) {
        SolveRequest copy = copy();
        copy.purpose = use;
        return copy;
    }

    public Purpose purpose() {
        return purpose;
    }

    public String solver() {
        return solver;
    }

    public Map<String, String> settings() {
        return settings;
    }

    public Optional<Duration> timeLimit() {
        return timeLimit;
    }

    public int threads() {
        return threads;
    }

    public Optional<double[]> start() {
        return start.map(double[]::clone);
    }

    public Optional<DualStart> dualStart() {
        return dualStart.map(duals -> duals.scaled(1));
    }

    public Optional<BooleanSupplier> cancellation() {
        return cancellation;
    }

    public IterationListener listener() {
        return listener;
    }

    public PhaseListener phaseListener() {
        return phaseListener;
    }

    private SolveRequest copy() {
        var copy = new SolveRequest(solver);
        copy.settings = settings;
        copy.timeLimit = timeLimit;
        copy.threads = threads;
        copy.start = start;
        copy.dualStart = dualStart;
        copy.cancellation = cancellation;
        copy.purpose = purpose;
        copy.listener = listener;
        copy.phaseListener = phaseListener;
        return copy;
    }
}
