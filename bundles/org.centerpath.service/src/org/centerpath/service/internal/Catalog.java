package org.centerpath.service.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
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
    private final Map<String, ExtensionElement> declarations = new HashMap<>();
    private final Map<String, Map<String, ExtensionElement>> contributions = new ConcurrentHashMap<>();
    private final List<String> faults;

    public Catalog(Extensions extensions) {
        this.extensions = extensions;
        faults = new CopyOnWriteArrayList<>(extensions.faults());
        var reader = new Declarations(point -> contributions(point).keySet());
        for (ExtensionElement element :
                ranked(SolverService.EXTENSION_POINT, any -> isNamedAfter(any.contributor(), id(any)))) {
            try {
                add(reader.solver(element), element);
            } catch (IllegalArgumentException e) {
                skip("Solver '" + id(element) + "'", element, e);
            }
        }
    }

    /** Whether a plug-in is the home of a solver, as {@code org.centerpath.solver.darvay} is of {@code darvay}. */
    static boolean isNamedAfter(String contributor, String solver) {
        return contributor.equals("org.centerpath.solver." + solver.replace("-", ""));
    }

    /**
     * What has been contributed to one of the solvers' own extension points, by id. The plug-in that declares the point
     * keeps a contested id, and otherwise the one whose name sorts first.
     */
    private Map<String, ExtensionElement> contributions(String point) {
        return contributions.computeIfAbsent(point, unread -> {
            var byId = new LinkedHashMap<String, ExtensionElement>();
            for (ExtensionElement element : ranked(point, any -> point.startsWith(any.contributor() + "."))) {
                try {
                    ExtensionElement holder = byId.putIfAbsent(element.attribute("id"), element);
                    if (holder != null) {
                        throw taken(holder.contributor());
                    }
                } catch (IllegalArgumentException e) {
                    skip("Contribution '" + id(element) + "' to " + point, element, e);
                }
            }
            return byId;
        });
    }

    /** The elements of a point in an order that does not depend on loading: the favoured ones, and then by plug-in. */
    private List<ExtensionElement> ranked(String point, Predicate<ExtensionElement> isFavoured) {
        var sorted = new ArrayList<>(extensions.of(point));
        sorted.sort(Comparator.comparing((ExtensionElement element) -> !isFavoured.test(element))
                .thenComparing(element -> element.contributor()));
        return sorted;
    }

    private void add(SolverDescriptor solver, ExtensionElement element) {
        if (solvers.containsKey(solver.id())) {
            throw taken(solvers.get(solver.id()).contributor());
        }
        solvers.put(solver.id(), solver);
        declarations.put(solver.id(), element);
    }

    private void skip(String what, ExtensionElement element, IllegalArgumentException cause) {
        faults.add(what + " of plug-in " + element.contributor() + " is skipped. " + cause.getMessage());
    }

    private static IllegalArgumentException taken(String holder) {
        return new IllegalArgumentException("Plug-in " + holder + " already has that id.");
    }

    private static String id(ExtensionElement element) {
        return element.attribute("id", "").strip();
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

    /** Whether a solver wants the best answer more than its own point, as its attribute {@code finish} says. */
    boolean welcomesFinishing(SolverDescriptor solver) {
        return Boolean.parseBoolean(declarations.get(solver.id()).attribute("finish", "false"));
    }

    Solver create(SolverDescriptor solver) {
        return create(declarations.get(solver.id()), Solver.class, "The solver");
    }

    /** Makes what was contributed to one of a solver's own points, and notes whose it is. */
    <T> T create(String point, String id, Class<T> type, Attribution attribution) {
        if (!contributions(point).containsKey(id)) {
            throw new StopException(Status.FAILED, "No plug-in contributes '" + id + "' to " + point + ".");
        }
        ExtensionElement element = contributions(point).get(id);
        attribution.add(element);
        return create(element, type, "'" + id + "'");
    }

    private static <T> T create(ExtensionElement element, Class<T> type, String subject) {
        try {
            return type.cast(element.factory().create());
        } catch (ReflectiveOperationException | LinkageError | ClassCastException e) {
            throw new StopException(
                    Status.FAILED, subject + " could not be loaded: " + (e.getCause() == null ? e : e.getCause()));
        }
    }
}
