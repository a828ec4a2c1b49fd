package org.centerpath.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.centerpath.core.text.HashIndex;
import org.junit.jupiter.api.Test;

/** The table of indices keeps its keys apart as it grows, even where their hashes are equal. */
final class HashIndexTest {
    @Test
    void findsEveryKeyAfterGrowing() {
        var table = new HashIndex(0);
        int size = 3000;
        for (int k = 0; k < size; k++) {
            int key = k;
            assertEquals(-1, table.find(sharedByThree(table, key), other -> other == key));
            assertEquals(key, table.intern(sharedByThree(table, key), key, other -> other == key));
        }
        for (int k = 0; k < size; k++) {
            int key = k;
            assertEquals(key, table.find(sharedByThree(table, key), other -> other == key));
            assertEquals(key, table.intern(sharedByThree(table, key), size, other -> other == key));
        }
    }

    private static long sharedByThree(HashIndex table, int key) {
        return HashIndex.mix(table.seed(), key / 3);
    }
}
