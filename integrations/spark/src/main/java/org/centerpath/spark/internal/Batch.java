package org.centerpath.spark.internal;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Solves that share one Spark task, because each is too short to pay for its own. The batch ends when its slice of time
 * does, and the driver sends the rest again. So a wrong guess at their lengths never leaves one executor with a backlog.
 */
record Batch(List<RemoteSolve> solves, Duration slice) implements Serializable {
    /** A solve that holds up the others for this long after the slice is stopped, and is sent again by itself. */
    private static final Duration OVERRUN = Duration.ofSeconds(1);

    /**
     * The answers of the first solves.
     *
     * @param isCut whether the next solve was begun and stopped
     * @param time that of the whole batch
     */
    record Answers(List<Serializable> values, boolean isCut, Duration time) implements Serializable {}

    Answers run(int threads, BooleanSupplier cancelled) {
        long start = System.nanoTime();
        long latest = solves.size() == 1 ? Long.MAX_VALUE : slice.plus(OVERRUN).toNanos();
        BooleanSupplier stopped = () -> cancelled.getAsBoolean() || System.nanoTime() - start > latest;
        var answers = new ArrayList<Serializable>();
        do {
            Serializable answer = solves.get(answers.size()).solve(threads, stopped);
            // A solve that is stopped during crossover is still optimal, but not at the point that it would have
            // reached.
            if (stopped.getAsBoolean()) {
                return new Answers(answers, true, since(start));
            }
            answers.add(answer);
        } while (answers.size() < solves.size() && since(start).compareTo(slice) < 0);
        return new Answers(answers, false, since(start));
    }

    private static Duration since(long start) {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
