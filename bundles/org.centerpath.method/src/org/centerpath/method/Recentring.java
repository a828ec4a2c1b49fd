package org.centerpath.method;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** The damped Newton step that a path-following method takes when its full step would leave the neighbourhood. */
public final class Recentring {
    /** A direction that fails at each of the first ten lengths is taken for rounding error. */
    private static final double SHORTEST_STEP = 1e-3;

    private Recentring() {}

    /**
     * The step of the first length α = 1, ½, ¼, ... that multiplies the distance from the path by less than 1 − α/2. To
     * first order, Newton's step multiplies that distance by 1 − α.
     */
    public static <S> Optional<S> search(
            double distance, DoubleFunction<S> stepOfLength, ToDoubleFunction<S> distanceAfter) {
        for (double alpha = 1; alpha >= SHORTEST_STEP; alpha /= 2) {
            S step = stepOfLength.apply(alpha);
            if (distanceAfter.applyAsDouble(step) < (1 - alpha / 2) * distance) {
                return Optional.of(step);
            }
        }
        return Optional.empty();
    }
}
