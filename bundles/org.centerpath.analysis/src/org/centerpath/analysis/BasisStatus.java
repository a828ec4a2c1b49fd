package org.centerpath.analysis;

import java.util.Locale;

/** Where a variable, or a constraint's activity, stands in an optimal basis. */
public enum BasisStatus {
    /** Determined by the nonbasic ones. For a QP: not held at a limit. */
    BASIC,
    /** Held at its lower limit. */
    LOWER,
    /** Held at its upper limit. */
    UPPER,
    /** Nonbasic with no limits, and held at 0. */
    FREE;

    /** The word that users and scripts see. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
