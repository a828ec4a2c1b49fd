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
        for (int key = 0; key < size; key++) {
            int slot = slotOf(table, key);
            assertEquals(-1, table.index(slot));
            table.put(slot, sharedByThree(table, key), key);
        }
        for (int key = 0; key < size; key++) {
            assertEquals(key, table.index(slotOf(table, key)));
        }
    }

    private static int slotOf(HashIndex table, int key) {
        int slot = table.first(sharedByThree(table, key));
        while (table.index(slot) >= 0 && table.index(slot) != key) {
            slot = table.next(slot, sharedByThree(table, key));
        }
        return slot;
    }

    private static long sharedByThree(HashIndex table, int key) {
        return HashIndex.mix(table.seed(), key / 3);
    }
}
