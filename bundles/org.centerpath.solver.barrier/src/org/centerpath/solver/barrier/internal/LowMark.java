package org.centerpath.solver.barrier.internal;

/** The level to which a quantity has come down, for telling progress from drift. */
final class LowMark {
    /** Progress is a fall by this factor. */
    private static final double FALL = 0.7;

    private final double floor;
    private double level = Double.POSITIVE_INFINITY;

    /** Below the floor, a fall no longer counts. */
    LowMark(double floor) {
        this.floor = floor;
    }

    void reset() {
        level = Double.POSITIVE_INFINITY;
    }

    /** Takes a new value, and tells whether it is progress. */
    boolean lower(double value) {
        boolean fell = value < FALL * level && level > floor;
        level = fell ? value : level;
        return fell;
    }
}
