package org.centerpath.io.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.centerpath.tabular.UserText;

/** The names of constraints in a format where they may be missing or repeated. */
public final class RowNames {
    private final ReadLog log;
    private final List<String> names = new ArrayList<>();
    private final UniqueNames unique = new UniqueNames();
    private final BitSet toBeNamed = new BitSet();

    public RowNames(ReadLog log) {
        this.log = log;
    }

    public int size() {
        return names.size();
    }

    /** Adds the next constraint's name, which may be empty. */
    public void add(String name, Place at) {
        if (name.isEmpty()) {
            toBeNamed.set(size());
        } else if (!unique.reserve(name)) {
            toBeNamed.set(size());
            log.warn(
                    "repeated names of constraints",
                    at,
                    "An earlier constraint is called " + UserText.quote(name) + " too, so this one gets a suffix.",
                    "Rename one of them.");
        }
        names.add(name);
    }

    /** The names, all distinct. The k-th constraint is called ck if it has none. */
    public List<String> toList() {
        for (int i = toBeNamed.nextSetBit(0); i >= 0; i = toBeNamed.nextSetBit(i + 1)) {
            names.set(i, unique.take(names.get(i).isEmpty() ? "c" + (i + 1) : names.get(i)));
        }
        toBeNamed.clear();
        return names;
    }
}
