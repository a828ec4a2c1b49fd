package org.centerpath.method;

/**
 * The stall test of every solver. It counts the steps since the last progress, which is the fall of a watched quantity
 * by a set factor. The solver chooses the quantities, and how many idle steps it will bear.
 */
public final class StallDetector {
    /** The reason of a solve that ends as inaccurate because it stalled. */
    public static final String MESSAGE = "The iterates stopped improving before they reached the tolerance.";

    /** A method aims for one digit more than the tolerance, and settles for the tolerance only if it stalls. */
    public static final double AIM = 0.1;

    private final double fall;
    private int idleSteps;

    /** A quantity makes progress when it drops below this share of the value at which it last made progress. */
    public StallDetector(double fall) {
        this.fall = fall;
    }

    /** Starts to watch a quantity. Once the quantity has reached the floor, a further fall is no progress. */
    public LowMark watch(double floor) {
        return new LowMark(floor);
    }

    /** Counts these steps as idle, or starts again from 0 if they made progress. */
    public void count(int steps, boolean madeProgress) {
        idleSteps = madeProgress ? 0 : idleSteps + steps;
    }

    public int idleSteps() {
        return idleSteps;
    }

    /** The value at which a watched quantity last made progress. */
    public final class LowMark {
        private final double floor;
        private double level = Double.POSITIVE_INFINITY;

        private LowMark(double floor) {
            this.floor = floor;
        }

        /** Forgets the mark, so that the next finite value is progress. */
        public void reset() {
            level = Double.POSITIVE_INFINITY;
        }

        /** Lowers the mark to a new value if that value is progress, and says whether it is. */
        public boolean lower(double value) {
            boolean fell = value < fall * level && level > floor;
            level = fell ? value : level;
            return fell;
        }
    }
}
