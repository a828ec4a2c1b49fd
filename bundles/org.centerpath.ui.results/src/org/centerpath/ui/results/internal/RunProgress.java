package org.centerpath.ui.results.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.centerpath.core.Problem;
import org.centerpath.report.Summary;
import org.centerpath.service.PhaseListener;

/** What a run that has not ended is doing, and for how long. Its job writes to it while the UI thread reads it. */
final class RunProgress implements PhaseListener {
    static final String WAITING = "waiting";
    static final String SOLVING = "solving";

    private volatile String phase = WAITING;
    private volatile OptionalLong start = OptionalLong.empty();
    private volatile Optional<String> size = Optional.empty();
    private volatile Optional<String> presolvedSize = Optional.empty();

    @Override
    public void began(String name) {
        phase = name;
    }

    @Override
    public void presolved(Problem reduced) {
        presolvedSize = Optional.of(Summary.size(reduced));
    }

    void read(Problem problem) {
        size = Optional.of(Summary.size(problem));
    }

    /** Starts the clock, unless it is running. */
    void startClock() {
        if (start.isEmpty()) {
            start = OptionalLong.of(System.nanoTime());
        }
    }

    String phase() {
        return phase;
    }

    /** The time since the run's turn came, or NaN while it waits. */
    double seconds() {
        OptionalLong since = start;
        return since.isPresent() ? 1e-9 * (System.nanoTime() - since.getAsLong()) : Double.NaN;
    }

    /** The whole seconds so far, such as "12 s", or nothing while the run waits. */
    Optional<String> elapsed() {
        double seconds = seconds();
        return Double.isNaN(seconds) ? Optional.empty() : Optional.of((long) seconds + " s");
    }

    Optional<Summary.Line> presolveLine() {
        return presolvedSize.map(text -> new Summary.Line("After presolve", text));
    }

    /** The time and the sizes, as far as they are known. */
    List<Summary.Line> lines() {
        return Stream.of(
                        elapsed().map(text -> new Summary.Line("Elapsed", text)),
                        size.map(text -> new Summary.Line("Model", text)),
                        presolveLine())
                .flatMap(line -> line.stream())
                .toList();
    }
}
