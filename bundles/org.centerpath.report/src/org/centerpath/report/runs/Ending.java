package org.centerpath.report.runs;

import org.centerpath.core.Result;
import org.centerpath.core.Status;

/**
 * As much of a result as a list of runs shows.
 *
 * @param objective NaN if there is none
 * @param fingerprint the problem's {@linkplain RunFile#fingerprint fingerprint}, or empty if it could not be read
 */
public record Ending(Status status, double objective, int iterations, double seconds, String fingerprint) {
    public static Ending of(Result result, String fingerprint) {
        return new Ending(
                result.status(),
                result.objective().orElse(Double.NaN),
                result.iterations(),
                result.seconds(),
                fingerprint);
    }
}
