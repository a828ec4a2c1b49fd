package org.centerpath.method;

import java.util.OptionalDouble;
import org.centerpath.core.SolveContext;

/**
 * The papers' accuracy ε for the gap xᵀs. The option {@code epsilon} makes it the stopping test, as printed. Without
 * that option a run stops when its point verifies, and ε only says what the bound on the iterations is stated for.
 */
public record GapTarget(double epsilon, boolean isGiven) {
    /** The reason of a solve that reached the given ε with no verdict. */
    public static final String MESSAGE = "The gap reached epsilon before the point met the tolerance.";
    /** Verification measures an objective near 0 against this share of a unit, so it asks for no smaller gap. */
    private static final double SMALL_OBJECTIVE = 1e-4;

    /** The target of a run that starts with this gap. */
    public static GapTarget of(SolveContext context, double firstGap) {
        OptionalDouble given = context.options().optionalNumber("epsilon");
        double automatic = StallDetector.AIM * context.tolerance() * SMALL_OBJECTIVE * Math.min(1, firstGap);
        return new GapTarget(given.orElse(automatic), given.isPresent());
    }

    /** Whether the user's own stopping test ends the run at this gap. */
    public boolean stopsAt(double gap) {
        return isGiven && gap <= epsilon;
    }
}
