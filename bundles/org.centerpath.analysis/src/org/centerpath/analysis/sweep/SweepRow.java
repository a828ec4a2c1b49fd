package org.centerpath.analysis.sweep;

import java.util.List;
import org.centerpath.core.Status;

/**
 * The result of one scenario.
 *
 * @param objective NaN unless the scenario has an optimum
 * @param readings one for each {@link Reading} of the sweep, NaN unless there is an optimum
 * @param message why there is no optimum, or else any warnings
 */
public record SweepRow(Scenario scenario, Status status, double objective, List<Double> readings, String message) {
    public SweepRow {
        readings = List.copyOf(readings);
    }
}
