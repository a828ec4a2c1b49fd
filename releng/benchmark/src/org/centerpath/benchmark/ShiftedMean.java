package org.centerpath.benchmark;

import java.util.stream.DoubleStream;

/** The geometric mean of times, shifted so that the smallest models do not decide it. */
final class ShiftedMean {
    private static final double SHIFT_SECONDS = 0.01;

    private ShiftedMean() {}

    static double of(DoubleStream seconds) {
        double logs =
                seconds.map(time -> Math.log(time + SHIFT_SECONDS)).average().orElse(Double.NaN);
        return Math.exp(logs) - SHIFT_SECONDS;
    }
}
