package org.centerpath.service.internal;

import org.centerpath.service.ExtensionElement;
import org.centerpath.service.SolverDescriptor;

/** A solver's descriptor, with the {@code <solver>} element that it was read from. */
record InstalledSolver(SolverDescriptor descriptor, ExtensionElement declaration) {
    /**
     * Whether a declaration is that of one of Centerpath's own solvers. Each of those has a bundle named after its id,
     * as {@code monteiro-adler} has {@code org.centerpath.solver.monteiroadler}. A plug-in that copies a built-in
     * declaration under another name therefore does not count.
     */
    static boolean isBuiltIn(ExtensionElement declaration) {
        String id = declaration.attribute("id", "").strip();
        return declaration.contributor().equals("org.centerpath.solver." + id.replace("-", ""));
    }

    /** Whether {@code vertex=auto} may replace the solver's point by the exact one. */
    boolean allowsFinishing() {
        return Boolean.parseBoolean(declaration.attribute("finish", "false"));
    }
}
