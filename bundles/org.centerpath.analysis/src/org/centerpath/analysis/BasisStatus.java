package org.centerpath.analysis;

import java.util.Locale;

/** Where a variable, or a constraint's activity, stands in an optimal basis. */
public enum BasisStatus {
    /** Its value follows from the others. For a QP: no limit holds it. */
    BASIC,
    /** Held at its lower limit. */
    LOWER,
    /** Held at its upper limit. */
    UPPER,
    /** It has no limits and nothing depends on it, so it is held at 0. */
    FREE;

    /** The word that users and scripts see. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
