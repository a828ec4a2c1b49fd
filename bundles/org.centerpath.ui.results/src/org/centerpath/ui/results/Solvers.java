package org.centerpath.ui.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.centerpath.core.OptionSpec;
import org.centerpath.core.ProblemKind;
import org.centerpath.service.SolverDescriptor;
import org.centerpath.service.SolverService;
import org.centerpath.ui.results.internal.Listeners;
import org.centerpath.ui.results.internal.ResultsContext;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Widget;
import org.osgi.service.prefs.BackingStoreException;

/** The installed solvers and the user's choice among them. Each solver's settings are kept, across restarts too. */
public final class Solvers {
    private static final String CURRENT = "solver";
    private static final String VARIANTS = "variants";
    private static final String LIMIT = "limit.";
    private static final SolverService SERVICE = SolverService.create();
    private static final IEclipsePreferences PREFERENCES = InstanceScope.INSTANCE.getNode("org.centerpath.ui.results");
    private static final Listeners LISTENERS = new Listeners();

    static {
        SERVICE.faults().forEach(fault -> ILog.of(Solvers.class).warn(fault));
    }

    private Solvers() {}

    public static SolverService service() {
        return SERVICE;
    }

    /** What Solve uses, unless the editor has a run configuration. */
    public static SolverChoice current() {
        String id = PREFERENCES.get(CURRENT, SolverService.DEFAULT_SOLVER);
        return remembered(SERVICE.solver(id).isPresent() ? id : SolverService.DEFAULT_SOLVER);
    }

    /** A solver with the settings that it last had. */
    public static SolverChoice remembered(String solver) {
        return new SolverChoice(solver, load(prefix(solver), options(solver)));
    }

    /** Makes this the current choice. Call it on the UI thread. */
    public static void choose(SolverChoice choice) {
        PREFERENCES.put(CURRENT, choice.solver());
        store(prefix(choice.solver()), options(choice.solver()), choice.settings());
        LISTENERS.fire();
    }

    /** The limits of every new run, whatever its solver or run configuration. */
    public static SolveLimits limits() {
        return new SolveLimits(load(LIMIT, SolveLimits.OPTIONS));
    }

    /** Call it on the UI thread. */
    public static void limit(SolveLimits limits) {
        store(LIMIT, SolveLimits.OPTIONS, limits.settings());
        ResultsContext.get().changed();
    }

    /** Calls a listener after each new choice, until its owner is disposed. */
    public static void onChange(Widget owner, Runnable listener) {
        LISTENERS.add(owner, listener);
    }

    /** Why a solver cannot take this kind of problem, and which can. */
    public static Optional<String> objection(SolverDescriptor solver, ProblemKind kind) {
        if (solver.kinds().contains(kind)) {
            return Optional.empty();
        }
        String others = SERVICE.solvers().stream()
                .filter(other -> other.kinds().contains(kind))
                .map(other -> other.name())
                .collect(Collectors.joining(", "));
        return Optional.of("The model is a " + kind.description() + ", which this solver does not take. "
                + (others.isEmpty() ? "No installed solver does." : "These do: " + others + "."));
    }

    /** The variants that were last compared, each as {@code --run} takes it. At first there is one for each solver. */
    static List<String> variants() {
        String ids = SERVICE.solvers().stream().map(solver -> solver.id()).collect(Collectors.joining("\n"));
        return PREFERENCES.get(VARIANTS, ids).lines().toList();
    }

    static void setVariants(List<String> variants) {
        PREFERENCES.put(VARIANTS, String.join("\n", variants));
        flush();
    }

    static List<OptionSpec> options(String solver) {
        return SERVICE.solver(solver).map(found -> found.options()).orElse(List.of());
    }

    private static String prefix(String solver) {
        return "option." + solver + ".";
    }

    private static Map<String, String> load(String prefix, List<OptionSpec> options) {
        var settings = new LinkedHashMap<String, String>();
        for (OptionSpec option : options) {
            String value = PREFERENCES.get(prefix + option.key(), option.defaultValue());
            if (!value.equals(option.defaultValue())) {
                settings.put(option.key(), value);
            }
        }
        return settings;
    }

    private static void store(String prefix, List<OptionSpec> options, Map<String, String> settings) {
        for (OptionSpec option : options) {
            if (settings.containsKey(option.key())) {
                PREFERENCES.put(prefix + option.key(), settings.get(option.key()));
            } else {
                PREFERENCES.remove(prefix + option.key());
            }
        }
        flush();
    }

    private static void flush() {
        try {
            PREFERENCES.flush();
        } catch (BackingStoreException e) {
            ILog.of(Solvers.class).warn("The choice of solver could not be saved.", e);
        }
    }
}
