package org.centerpath.io.internal.mps;

import org.centerpath.io.internal.NameTable;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.tabular.UserText;

/** Tells whether a line of RHS, RANGES or BOUNDS is in its section's first set. A blank name repeats the last. */
final class FirstSetFilter {
    private final MpsSection section;
    private final ReadLog log;
    private final NameTable names = new NameTable();
    private int current;

    FirstSetFilter(MpsSection section, ReadLog log) {
        this.section = section;
        this.log = log;
    }

    /** Whether the line counts, given the field that names its set. */
    boolean admits(Fields fields, int k) {
        if (!fields.isEmpty(k) && (names.size() == 0 || !fields.matches(k, names, current))) {
            int known = names.size();
            current = fields.intern(k, names);
            if (current == known && current > 0) {
                log.warn(
                        "ignored sets",
                        fields.at(k),
                        "The " + section + " set " + fields.quoted(k) + " is ignored: only the first, "
                                + UserText.quote(names.get(0)) + ", counts.",
                        "Give its lines the first set's name if they belong to the model.");
            }
        }
        return current == 0;
    }

    /** Whether a line that names no set counts. */
    boolean admitsUnnamed() {
        if (names.size() == 0) {
            names.intern(new byte[0], 0, 0);
        }
        return current == 0;
    }
}
