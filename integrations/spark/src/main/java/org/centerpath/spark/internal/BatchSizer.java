package org.centerpath.spark.internal;

import java.time.Duration;

/**
 * Chooses how many tasks share a batch: as many as would fill a slice at the last batch's pace, but at most twice as many
 * as before. Where long tasks are scattered among quick ones, most would be stopped once in a batch. So tasks go one by
 * one whenever the batches that were cut have taken more than their share of the executors' time.
 */
final class BatchSizer {
    /** Long beside the cost of a Spark job, and short enough that a person sees the rows come. */
    private static final Duration SHORTEST_SLICE = Duration.ofMillis(250);

    /** Roughly what a Spark job costs. On a large cluster the slice grows, so that the driver has this long for each. */
    private static final Duration JOB = Duration.ofMillis(20);

    private static final double MOST_WASTE = 0.1;

    /** Each slot starts with this much time to its credit, since a cold executor may have a batch cut. */
    private static final Duration CREDIT = Duration.ofSeconds(30);

    private final int largest;
    private int size = 1;
    private Duration spent = Duration.ZERO;
    private Duration wasted = Duration.ZERO;

    BatchSizer(int largest) {
        this.largest = largest;
    }

    static Duration slice(int slots) {
        Duration share = JOB.multipliedBy(slots);
        return share.compareTo(SHORTEST_SLICE) > 0 ? share : SHORTEST_SLICE;
    }

    int size() {
        return size;
    }

    void observe(Batch.Answers answers, int slots) {
        spent = spent.plus(answers.time()).plus(JOB);
        if (answers.isCut()) {
            wasted = wasted.plus(answers.time());
        }
        boolean isWasteful = wasted.toMillis()
                > MOST_WASTE * spent.plus(CREDIT.multipliedBy(slots)).toMillis();
        long fitting = answers.values().size()
                * slice(slots).toNanos()
                / Math.max(1, answers.time().toNanos());
        size = isWasteful ? 1 : (int) Math.max(1, Math.min(fitting, Math.min(2 * size, largest)));
    }
}
