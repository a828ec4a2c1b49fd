package org.centerpath.analysis.bench;

import java.util.Locale;

/** How the answer of one task counts. */
public enum Grade {
    /** A verified verdict, which agrees with the reference if there is one. */
    SOLVED,
    /** An answer that contradicts the reference. */
    WRONG,
    /** No answer, as at a limit or from a solver that does not take the problem. */
    UNSOLVED,
    /** A refusal that the reference expects. */
    REFUSED,
    /** The file gives no problem, and the reference does not expect that. */
    UNREADABLE;

    /** The word that users and scripts see. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
