package org.centerpath.service.internal;

import java.util.LinkedHashSet;
import java.util.Set;
import org.centerpath.core.Verdict;
import org.centerpath.service.ExtensionElement;

/** The plug-ins whose code took part in one solve, so that a solve that goes wrong can name them. */
final class Attribution {
    private final InstalledSolver solver;
    private final Set<String> foreignParts = new LinkedHashSet<>();

    Attribution(InstalledSolver solver) {
        this.solver = solver;
    }

    /** Notes a contribution to one of the solver's own extension points, if another plug-in made it. */
    synchronized void add(ExtensionElement contribution) {
        if (!contribution.contributor().equals(solver.descriptor().contributor())) {
            foreignParts.add("'" + contribution.attribute("id") + "' of plug-in " + contribution.contributor());
        }
    }

    /** Such as "Solver darvay of plug-in P (with 'log' of plug-in Q)". */
    synchronized String name() {
        return "Solver " + solver.descriptor().id() + " of plug-in "
                + solver.descriptor().contributor()
                + (foreignParts.isEmpty() ? "" : " (with " + String.join(" and ", foreignParts) + ")");
    }

    /** Puts the name before the message of an ending with no verdict, if a third party's code took part. */
    synchronized Verdict applyTo(Verdict ending) {
        boolean isAllBuiltIn = foreignParts.isEmpty() && InstalledSolver.isBuiltIn(solver.declaration());
        return isAllBuiltIn || ending.status().isVerdict()
                ? ending
                : new Verdict(
                        ending.status(), name() + ": " + ending.message(), ending.solution(), ending.certificate());
    }
}
