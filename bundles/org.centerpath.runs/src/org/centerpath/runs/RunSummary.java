package org.centerpath.runs;

import org.centerpath.core.Result;
import org.centerpath.core.Status;

/**
 * The part of a result that the list of runs shows.
 *
 * @param objective NaN if there is none
 * @param fingerprint the problem's {@linkplain RunFile#fingerprint fingerprint}, or empty if the model could not be read
 */
public record RunSummary(Status status, double objective, int iterations, double seconds, String fingerprint) {
    public static RunSummary of(Result result, String fingerprint) {
        return new RunSummary(
                result.status(),
                result.objective().orElse(Double.NaN),
                result.iterations(),
                result.seconds(),
                fingerprint);
    }
}
