package org.centerpath.service.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.centerpath.core.Solver;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.service.ExtensionElement;
import org.centerpath.service.Extensions;
import org.centerpath.service.SolverDescriptor;
import org.centerpath.service.SolverService;

/** The solvers that are installed. A faulty declaration is noted and skipped, and harms no other. */
public final class Catalog {
    private final Extensions extensions;
    private final Map<String, SolverDescriptor> solvers = new TreeMap<>();
    private final List<String> faults;

    public Catalog(Extensions extensions) {
        this.extensions = extensions;
        faults = new ArrayList<>(extensions.faults());
        var declarations = new Declarations(extensions);
        for (ExtensionElement element : oursFirst(extensions.of(SolverService.EXTENSION_POINT))) {
            try {
                add(declarations.solver(element));
            } catch (IllegalArgumentException e) {
                faults.add("Solver '" + element.attribute("id", "") + "' of plug-in " + element.contributor()
                        + " is skipped. " + e.getMessage());
            }
        }
    }

    /** Fixes who keeps a contested id, whatever the order of loading: Centerpath's own, and then by name. */
    static List<ExtensionElement> oursFirst(List<ExtensionElement> elements) {
        var sorted = new ArrayList<>(elements);
        sorted.sort(Comparator.comparing(
                        (ExtensionElement element) -> !element.contributor().startsWith("org.centerpath.solver."))
                .thenComparing(element -> element.contributor()));
        return sorted;
    }

    private void add(SolverDescriptor solver) {
        if (solvers.containsKey(solver.id())) {
            throw new IllegalArgumentException(
                    "Plug-in " + solvers.get(solver.id()).contributor() + " already has that id.");
        }
        solvers.put(solver.id(), solver);
    }

    public List<SolverDescriptor> solvers() {
        return List.copyOf(solvers.values());
    }

    public Optional<SolverDescriptor> solver(String id) {
        return Optional.ofNullable(solvers.get(id));
    }

    public List<String> faults() {
        return List.copyOf(faults);
    }

    Solver create(SolverDescriptor solver) {
        for (ExtensionElement element : extensions.of(SolverService.EXTENSION_POINT)) {
            if (element.contributor().equals(solver.contributor())
                    && solver.id().equals(element.attribute("id", "").strip())) {
                return create(element, Solver.class);
            }
        }
        throw new StopException(Status.FAILED, "Plug-in " + solver.contributor() + " is no longer installed.");
    }

    <T> T create(String extensionPoint, String id, Class<T> type) {
        for (ExtensionElement element : oursFirst(extensions.of(extensionPoint))) {
            if (id.equals(element.attribute("id", "").strip())) {
                return create(element, type);
            }
        }
        throw new StopException(Status.FAILED, "No plug-in contributes '" + id + "' to " + extensionPoint + ".");
    }

    private static <T> T create(ExtensionElement element, Class<T> type) {
        try {
            return type.cast(element.factory().create());
        } catch (ReflectiveOperationException | LinkageError | ClassCastException e) {
            throw new StopException(
                    Status.FAILED,
                    "'" + element.attribute("id") + "' of plug-in " + element.contributor() + " could not be loaded: "
                            + (e.getCause() == null ? e : e.getCause()));
        }
    }
}
