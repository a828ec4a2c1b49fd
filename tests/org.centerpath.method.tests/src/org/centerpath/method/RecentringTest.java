package org.centerpath.method;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class RecentringTest {
    /** The distance 1 − α + 3α² first falls below 1 − α/2 at α = ⅛. */
    @Test
    void takesTheFirstLengthWithHalfThePredictedGain() {
        assertEquals(Optional.of(0.125), Recentring.search(1, alpha -> alpha, alpha -> 1 - alpha + 3 * alpha * alpha));
    }

    @Test
    void givesUpOnADirectionThatGainsTooLittle() {
        assertEquals(Optional.empty(), Recentring.search(1, alpha -> alpha, alpha -> 1 - alpha / 4));
        assertEquals(Optional.empty(), Recentring.search(1, alpha -> alpha, alpha -> Double.NaN));
    }
}
