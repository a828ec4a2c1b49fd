package org.centerpath.spark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Collections;
import org.junit.jupiter.api.Test;

final class BatchSizerTest {
    private final BatchSizer sizer = new BatchSizer(64);

    @Test
    void aBatchFillsItsSliceAndASlowTaskEndsTheBatching() {
        for (int k = 0; k < 10; k++) {
            observe(sizer.size(), false, 10L * sizer.size());
        }
        assertEquals(25, sizer.size());

        observe(1, false, 1_000);
        assertEquals(1, sizer.size());
    }

    @Test
    void longTasksAmongQuickOnesWasteLittleTime() {
        long useful = 0;
        long wasted = 0;
        for (int round = 0; round < 1_000; round++) {
            for (int quick = 0; quick < 5; quick++) {
                observe(1, false, 1);
            }
            if (sizer.size() > 1) {
                observe(0, true, 1_250);
                wasted += 1_250;
            }
            observe(1, false, 1_500);
            useful += 1_500;
        }
        assertTrue(wasted > 0 && wasted < 0.15 * useful, wasted + " of " + useful);
    }

    private void observe(int answers, boolean isCut, long millis) {
        sizer.observe(new Batch.Answers(Collections.nCopies(answers, ""), isCut, Duration.ofMillis(millis)), 2);
    }
}
