package org.centerpath.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class StallDetectorTest {
    private final StallDetector stall = new StallDetector(0.5);

    @Test
    void smallFallsAddUpToProgress() {
        StallDetector.LowMark mark = stall.watch(0);
        assertTrue(mark.lower(8));
        assertFalse(mark.lower(6));
        assertFalse(mark.lower(4));
        assertTrue(mark.lower(3.9));
        assertFalse(mark.lower(2));
    }

    @Test
    void aQuantityAtItsFloorMakesNoProgressUntilItIsReset() {
        StallDetector.LowMark mark = stall.watch(1);
        assertTrue(mark.lower(0.9));
        assertFalse(mark.lower(0.1));
        mark.reset();
        assertTrue(mark.lower(0.1));
    }

    @Test
    void aValueThatIsNotFiniteIsNoProgress() {
        StallDetector.LowMark mark = stall.watch(0);
        assertFalse(mark.lower(Double.NaN));
        assertFalse(mark.lower(Double.POSITIVE_INFINITY));
        assertTrue(mark.lower(1e300));
    }

    @Test
    void idleStepsCountFromTheLastProgress() {
        stall.count(3, false);
        stall.count(0, false);
        stall.count(1, false);
        assertEquals(4, stall.idleSteps());
        stall.count(2, true);
        assertEquals(0, stall.idleSteps());
    }
}
