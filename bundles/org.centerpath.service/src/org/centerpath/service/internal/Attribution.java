package org.centerpath.service.internal;

import java.util.LinkedHashSet;
import java.util.Set;
import org.centerpath.core.Verdict;
import org.centerpath.service.ExtensionElement;
import org.centerpath.service.SolverDescriptor;

/** Whose code took part in one solve, so that a solve that goes wrong can name it. */
final class Attribution {
    /** How the verifier and the service call a solver that they speak of. */
    private static final String ANONYMOUS = "The solver ";

    private final SolverDescriptor solver;
    private final Set<String> guests = new LinkedHashSet<>();

    Attribution(SolverDescriptor solver) {
        this.solver = solver;
    }

    /** Notes a contribution to one of the solver's own extension points. */
    synchronized void add(ExtensionElement contribution) {
        if (!contribution.contributor().equals(solver.contributor())) {
            guests.add("'" + contribution.attribute("id") + "' of plug-in " + contribution.contributor());
        }
    }

    /** The subject of a sentence about the solver. */
    synchronized String name() {
        return "Solver " + solver.id() + " of plug-in " + solver.contributor()
                + (guests.isEmpty() ? "" : " (with " + String.join(" and ", guests) + ")");
    }

    /** Names the plug-ins in an ending with no verdict, if one of them is a third party's. */
    synchronized Verdict sign(Verdict verdict) {
        boolean ours = guests.isEmpty() && Catalog.isNamedAfter(solver.contributor(), solver.id());
        String message = verdict.message();
        if (ours || verdict.status().isVerdict() || message.contains(name())) {
            return verdict;
        }
        String signed = message.startsWith(ANONYMOUS)
                ? name() + " " + message.substring(ANONYMOUS.length())
                : name() + ": " + message;
        return new Verdict(verdict.status(), signed, verdict.solution(), verdict.certificate());
    }
}
