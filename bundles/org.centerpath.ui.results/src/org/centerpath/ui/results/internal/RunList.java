package org.centerpath.ui.results.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centerpath.analysis.runner.Variant;
import org.centerpath.report.Attempt;
import org.centerpath.runs.RunSetup;
import org.centerpath.ui.results.SolverChoice;
import org.centerpath.ui.results.Solvers;

/** The runs, which of them is selected, and which are ticked for comparison. Use it on the UI thread. */
public final class RunList {
    /** Beyond either limit the oldest runs are removed, unless a view shows them. */
    private static final int MOST_RUNS = 200;

    private static final long MOST_BYTES = 2L << 30;
    /** As many as a palette has colours. */
    private static final int MOST_TICKED = 8;

    private final RunFolder folder;
    private final OpenModels models;
    private final Runnable changed;
    private final Instant opened = Instant.now();
    /** Newest first. */
    private final List<RunEntry> runs = new ArrayList<>();

    private final Set<RunEntry> ticked = new HashSet<>();
    private Optional<RunEntry> selected = Optional.empty();

    /** The runs that were selected or ticked when a run of each model was last shown, by the model's location. */
    private final Map<String, Selection> lastShown = new HashMap<>();

    private record Selection(RunEntry selected, Set<RunEntry> ticked) {}

    RunList(RunFolder folder, OpenModels models, Runnable changed) {
        this.folder = folder;
        this.models = models;
        this.changed = changed;
        folder.scan().forEach(header -> runs.add(0, RunEntry.saved(header, folder, models)));
        runs.stream().findFirst().map(this::withPeers).ifPresent(this::show);
    }

    public Optional<RunEntry> selected() {
        return selected;
    }

    List<RunEntry> all() {
        return List.copyOf(runs);
    }

    /** The ticked runs and the selected one, oldest first. */
    List<RunEntry> compared() {
        var shown = new ArrayList<>(runs.stream().filter(this::isShown).toList());
        Collections.reverse(shown);
        return shown;
    }

    /** The results and traces of the compared runs that have ended. */
    List<Attempt> comparedAttempts() {
        return compared().stream().flatMap(run -> run.attempt().stream()).toList();
    }

    boolean isBusy() {
        return runs.stream().anyMatch(run -> !run.isOver());
    }

    /** How many runs were started on the model at this location since the workbench opened. */
    long countAt(String location) {
        return runs.stream()
                .filter(run -> run.setup().location().equals(location))
                .filter(run -> !run.setup().started().isBefore(opened))
                .count();
    }

    boolean isTicked(RunEntry run) {
        return ticked.contains(run);
    }

    /** Turns to the runs of a model that the user has gone to, as they were left. A model with no run shows none. */
    void follow(OpenModel model) {
        if (selected.filter(model::matches).isPresent()) {
            return;
        }
        leave();
        selected = Optional.empty();
        ticked.clear();
        Optional.ofNullable(lastShown.get(model.location()))
                .or(() -> runs.stream().filter(model::owns).findFirst().map(this::withPeers))
                .ifPresent(this::show);
        ticked.removeIf(run -> !model.owns(run));
        changed.run();
    }

    /** Adds and ticks a run for each variant, and selects the first. The newest current runs of that model stay ticked. */
    List<RunEntry> add(ModelSource source, SolvePlan plan) {
        var conditions = new HashMap<>(Solvers.limits().settings());
        conditions.putAll(plan.start().conditions());
        ticked.removeIf(run -> !run.setup().location().equals(source.location())
                || run.isStale()
                || run.isOver() && run.fingerprint().isEmpty());
        runs.stream()
                .filter(ticked::contains)
                .skip(Math.max(0, MOST_TICKED - plan.variants().size()))
                .toList()
                .forEach(ticked::remove);
        var added = new ArrayList<RunEntry>();
        for (Variant variant : plan.variants()) {
            var setup = new RunSetup(
                    folder.nextNumber(),
                    variant.name(),
                    source.name(),
                    source.location(),
                    source.stamp(),
                    variant.solver(),
                    new SolverChoice(variant.solver(), variant.settings())
                            .label()
                            .options(),
                    conditions,
                    Instant.now());
            added.add(new RunEntry(setup, folder, models));
        }
        added.forEach(run -> runs.add(0, run));
        ticked.addAll(added);
        added.stream().findFirst().ifPresent(this::select);
        return added;
    }

    /** Unticks the earlier runs of other problems at a run's location. A last edit shows only once the run has read it. */
    void untickOutdatedBy(RunEntry run) {
        ticked.removeIf(other -> other.setup().number() < run.setup().number()
                && other.setup().location().equals(run.setup().location())
                && !other.fingerprint().isEmpty()
                && !other.fingerprint().equals(run.fingerprint()));
        changed.run();
    }

    void select(RunEntry run) {
        leave();
        selected = Optional.of(run);
        changed.run();
    }

    void tick(RunEntry run, boolean isTicked) {
        if (isTicked) {
            ticked.add(run);
        } else {
            ticked.remove(run);
        }
        changed.run();
    }

    void remove(List<RunEntry> unwanted) {
        unwanted.forEach(run -> run.remove());
        changed.run();
    }

    /** Drops the runs that were removed or exceed the limits, and keeps only the shown runs in memory. */
    void prune() {
        long bytes = 0;
        for (int k = 0; k < runs.size(); k++) {
            RunEntry run = runs.get(k);
            bytes += run.bytes();
            if ((k >= MOST_RUNS || bytes > MOST_BYTES) && run.isOver() && !isShown(run)) {
                run.remove();
            }
        }
        runs.removeIf(run -> run.isRemoved());
        ticked.removeIf(run -> run.isRemoved());
        lastShown.values().removeIf(selection -> selection.selected().isRemoved());
        if (selected.filter(run -> run.isRemoved()).isPresent()) {
            selected = runs.stream()
                    .filter(run -> run.isOfActiveModel() || models.active().isEmpty())
                    .findFirst();
        }
        // A model that was just opened is known to be that of earlier runs only once it has been read.
        models.active()
                .filter(model -> selected.isEmpty() && runs.stream().anyMatch(model::owns))
                .ifPresent(this::follow);
        var names = new ModelNames(Stream.concat(
                models.locations(), runs.stream().map(run -> run.setup().location())));
        for (RunEntry run : runs) {
            run.setModelName(names.of(run.setup()));
            if (isShown(run)) {
                models.active().ifPresent(model -> model.adopt(run));
                run.load();
            } else {
                run.unload();
            }
        }
    }

    private void leave() {
        selected.ifPresent(run -> lastShown.put(run.setup().location(), new Selection(run, Set.copyOf(ticked))));
    }

    /** A run, with the newest runs of the same problem ticked. */
    private Selection withPeers(RunEntry run) {
        return new Selection(
                run,
                runs.stream()
                        .filter(other ->
                                other.setup().location().equals(run.setup().location())
                                        && other.fingerprint().equals(run.fingerprint()))
                        .limit(MOST_TICKED)
                        .collect(Collectors.toSet()));
    }

    private void show(Selection selection) {
        ticked.addAll(selection.ticked());
        select(selection.selected());
    }

    private boolean isShown(RunEntry run) {
        return ticked.contains(run) || selected.equals(Optional.of(run));
    }
}
