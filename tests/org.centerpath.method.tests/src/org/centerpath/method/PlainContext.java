package org.centerpath.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.core.Accuracy;
import org.centerpath.core.Finding;
import org.centerpath.core.OptionSpec;
import org.centerpath.core.Options;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Verifier;

/** A context with no service behind it. It measures on its own problem and records the warnings. */
final class PlainContext implements SolveContext {
    private static final double TOLERANCE = 1e-8;

    final List<String> warnings = new ArrayList<>();
    private final Verifier verifier;
    private final Options options;

    PlainContext(Problem problem, String bound) {
        verifier = new Verifier(problem, TOLERANCE);
        options = Options.of(
                List.of(
                        new OptionSpec("bound", OptionSpec.Type.NUMBER, bound, -1e9, 1e9, List.of(), ""),
                        new OptionSpec("presolve", OptionSpec.Type.BOOLEAN, "on", 0, 0, List.of(), "")),
                Map.of());
    }

    @Override
    public void check() {}

    @Override
    public Options options() {
        return options;
    }

    @Override
    public int threads() {
        return 1;
    }

    @Override
    public double tolerance() {
        return TOLERANCE;
    }

    @Override
    public Optional<double[]> start() {
        return Optional.empty();
    }

    @Override
    public double userObjective(double value) {
        return value;
    }

    @Override
    public Accuracy measure(Point point) {
        return verifier.measure(point);
    }

    @Override
    public boolean verifies(Outcome outcome) {
        return verifier.judge(outcome).status().isVerdict();
    }

    @Override
    public void report(Progress progress, Supplier<Point> iterate) {}

    @Override
    public void report(Finding finding) {}

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public <T> T contribution(String extensionPoint, String id, Class<T> type) {
        throw new StopException(Status.INVALID, "There are no contributions.");
    }
}
