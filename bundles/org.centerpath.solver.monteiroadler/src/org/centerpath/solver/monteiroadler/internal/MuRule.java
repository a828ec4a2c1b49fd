package org.centerpath.solver.monteiroadler.internal;

/** How far μ falls in an iteration. */
enum MuRule {
    /** By the factor 1 − δ/√n of Step 3. */
    FIXED,
    /** As far as statement (b) of Theorem 4.1 and the step bounds (4.5) and (4.6) allow: the closing remark. */
    STEP_BOUND,
    /** As far as statement (b) alone allows. */
    PROXIMITY
}
