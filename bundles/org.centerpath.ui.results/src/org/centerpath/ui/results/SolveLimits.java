package org.centerpath.ui.results;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.centerpath.core.OptionSpec;
import org.centerpath.core.Options;
import org.centerpath.service.SolveRequest;

/**
 * The time and the threads that any solver may use, as {@code --time-limit} and {@code --threads} set them.
 *
 * @param settings valid values of those {@link #OPTIONS} that are set
 */
public record SolveLimits(Map<String, String> settings) {
    private static final double MOST_SECONDS = 1e9;
    private static final int MOST_THREADS = 1024;

    private static final OptionSpec TIME_LIMIT = new OptionSpec(
            "time-limit",
            OptionSpec.Type.NUMBER,
            "",
            0,
            MOST_SECONDS,
            List.of(),
            "Stop each solve after this many seconds. Empty means no limit.");
    private static final OptionSpec THREADS = new OptionSpec(
            "threads",
            OptionSpec.Type.INTEGER,
            "",
            1,
            MOST_THREADS,
            List.of(),
            "Use at most this many threads. Empty means one for each processor.");

    public static final List<OptionSpec> OPTIONS = List.of(TIME_LIMIT, THREADS);
    public static final SolveLimits NONE = new SolveLimits(Map.of());

    /** Keeps only the settings that are valid limits. */
    public SolveLimits {
        var valid = new HashMap<String, String>();
        for (OptionSpec option : OPTIONS) {
            String value = parse(option, settings.getOrDefault(option.key(), ""));
            if (!value.isEmpty()) {
                valid.put(option.key(), value);
            }
        }
        settings = Map.copyOf(valid);
    }

    public SolveRequest applyTo(SolveRequest request) {
        Options values = Options.of(OPTIONS, settings);
        OptionalDouble seconds = values.optionalNumber(TIME_LIMIT.key());
        // The nanoseconds are cut off as on the command line, since a benchmark's stored rows depend on the exact
        // limit.
        SolveRequest timed = seconds.isPresent()
                ? request.withTimeLimit(Duration.ofNanos((long) (seconds.getAsDouble() * 1e9)))
                : request;
        return timed.withThreads((int) values.optionalNumber(THREADS.key()).orElse(request.threads()));
    }

    private static String parse(OptionSpec option, String text) {
        try {
            return option.parse(text);
        } catch (IllegalArgumentException e) {
            return "";
        }
    }
}
