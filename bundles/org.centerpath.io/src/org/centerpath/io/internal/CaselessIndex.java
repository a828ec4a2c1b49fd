package org.centerpath.io.internal;

import java.util.List;
import org.centerpath.core.text.HashIndex;

/** A hash table over a list of names that ignores letter case, and makes no copy of any name. */
final class CaselessIndex {
    private final List<String> names;
    private final HashIndex table;

    CaselessIndex(List<String> names) {
        this.names = names;
        table = new HashIndex(names.size());
    }

    /** Adds the name with this index, and returns the index of the first that equals it but for letter case. */
    int add(int index) {
        String name = names.get(index);
        long hash = table.seed();
        for (int k = 0; k < name.length(); k++) {
            int c = name.charAt(k);
            int folded = c < 0x80 ? c : Character.toLowerCase(Character.toUpperCase(c));
            hash = HashIndex.mix(hash, folded >= 'A' && folded <= 'Z' ? folded | 0x20 : folded);
        }
        int slot = table.first(hash);
        for (; table.index(slot) >= 0; slot = table.next(slot, hash)) {
            if (name.equalsIgnoreCase(names.get(table.index(slot)))) {
                return table.index(slot);
            }
        }
        table.put(slot, hash, index);
        return index;
    }
}
