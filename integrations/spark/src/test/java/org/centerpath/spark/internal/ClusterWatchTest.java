package org.centerpath.spark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.junit.jupiter.api.Test;

final class ClusterWatchTest {
    private final List<String> notices = new ArrayList<>();
    private long now;
    private final ClusterWatch watch = new ClusterWatch(notices::add, () -> now);

    @Test
    void complainsOnceOfEachLongPauseAndNeverOfALongTask() {
        watch.checkProgress();
        assertEquals(0, notices.size());
        assertEquals(1, noticesAfterAWait());
        assertEquals(1, noticesAfterAWait());

        watch.onTaskStart(null);
        assertEquals(1, noticesAfterAWait());

        watch.onTaskEnd(null);
        assertEquals(2, noticesAfterAWait());
    }

    @Test
    void manyLossesAtOnceGiveOneNotice() {
        for (String executor : List.of("7", "8", "9")) {
            watch.onExecutorRemoved(new SparkListenerExecutorRemoved(0, executor, "Worker lost"));
        }

        assertEquals(
                List.of("Executor 7 is gone, and any work that it had is sent again. Spark says: Worker lost"),
                notices);
    }

    private int noticesAfterAWait() {
        now += ClusterWatch.PATIENCE.toNanos() + 1;
        watch.checkProgress();
        return notices.size();
    }
}
