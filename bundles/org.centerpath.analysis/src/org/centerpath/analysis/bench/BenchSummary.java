package org.centerpath.analysis.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.centerpath.analysis.runner.Variant;
import org.centerpath.core.text.Plurals;
import org.centerpath.report.Cell;
import org.centerpath.report.Chart;
import org.centerpath.report.Field;
import org.centerpath.report.Page;
import org.centerpath.report.Style;
import org.centerpath.report.Summary;
import org.centerpath.report.Table;
import org.centerpath.report.Tables;

/**
 * How the variants of a benchmark stand. The counts cover every row. The means and the profiles cover the ranked models:
 * those that have a row for every variant, could be read, and are not meant to be refused.
 */
public final class BenchSummary {
    private static final double TIME_SHIFT = 1;
    private static final double ITERATION_SHIFT = 10;

    /** Shorter times count as this many seconds in a profile, since their ratios would be noise. */
    private static final double SHORTEST_TIME = 0.001;

    private static final List<Integer> FACTORS = List.of(1, 2, 4, 10, 100);

    private final Bench bench;
    private final String folder;
    private final List<BenchRow> rows;

    /** For each ranked model, its rows in the order of the variants. */
    private final List<List<BenchRow>> ranked;

    private final List<List<BenchRow>> solvedByAll;

    /** Takes the rows in the order of their tasks. */
    public BenchSummary(Bench bench, List<BenchRow> rows) {
        this.bench = bench;
        folder = bench.commonFolder();
        this.rows = List.copyOf(rows);
        ranked = rows.stream()
                .filter(row -> !row.isUnreadable()
                        && !Reference.REFUSED.equals(
                                row.task().model().reference().status()))
                .collect(Collectors.groupingBy(row -> row.task().model()))
                .values()
                .stream()
                .filter(runs -> runs.size() == bench.variants().size())
                .toList();
        solvedByAll = ranked.stream()
                .filter(runs -> runs.stream().allMatch(row -> row.grade() == Grade.SOLVED))
                .toList();
    }

    public boolean has(Grade grade) {
        return rows.stream().anyMatch(row -> row.grade() == grade);
    }

    /** Such as "4 models, 2 runs each, 60 s a solve: 7 solved, 1 wrong.", and how many models have a reference. */
    public String headline() {
        var parts = new ArrayList<String>();
        rows.stream()
                .collect(Collectors.groupingBy(BenchRow::grade, TreeMap::new, Collectors.counting()))
                .forEach((grade, count) -> parts.add(count + " " + grade.id()));
        int missing = bench.models().size() * bench.variants().size() - rows.size();
        if (missing > 0) {
            parts.add(missing + " not run");
        }
        int known = (int) bench.models().stream()
                .filter(model -> model.reference().isKnown())
                .count();
        return Plurals.count(bench.models().size(), "model") + ", "
                + Plurals.count(bench.variants().size(), "run")
                + " each, " + Style.VALUE.format(bench.settings().timeLimit()) + " s a solve: "
                + String.join(", ", parts)
                + ". " + Plurals.count(known, "model has", "models have") + " a reference.";
    }

    /** A sentence for each wrong answer, and one for each model that could not be read. */
    public List<String> faults() {
        return rows.stream()
                .filter(row -> row.grade() == Grade.WRONG || row.grade() == Grade.UNREADABLE)
                .map(row -> row.grade() == Grade.WRONG ? wrong(row) : "Unreadable: " + withoutFolder(row.message()))
                .distinct()
                .toList();
    }

    /** A row for each variant, with its counts and means. */
    public Table standings() {
        return Tables.indexed(
                "Standings",
                bench.variants().size(),
                List.of(
                        label(),
                        count(Grade.SOLVED),
                        count(Grade.WRONG),
                        count(Grade.UNSOLVED),
                        Field.number(
                                "seconds",
                                "mean seconds",
                                Style.FRACTION,
                                "A shifted geometric mean.",
                                s -> mean(ranked, runs -> chargedSeconds(runs.get(s)), TIME_SHIFT)),
                        Field.number(
                                "iterations",
                                "mean iterations",
                                Style.VALUE,
                                "A shifted geometric mean.",
                                s -> tenths(
                                        mean(solvedByAll, runs -> runs.get(s).iterations(), ITERATION_SHIFT)))));
    }

    /** What the means of the {@link #standings} are taken over. */
    public String meansNote() {
        return "Shifted geometric means: seconds over " + Plurals.count(ranked.size(), "model")
                + ", with the time limit for each one not solved; iterations over the " + solvedByAll.size()
                + " that every run solved.";
    }

    /** The performance profile of the times, at a few factors. */
    public Table profile() {
        PerformanceProfile profile = timeProfile();
        var fields = new ArrayList<>(List.of(label()));
        for (int factor : FACTORS) {
            fields.add(Field.number(
                    "within" + factor,
                    factor == 1 ? "fastest" : "within " + factor + "x",
                    Style.COUNT,
                    "The percentage of the models.",
                    s -> profile.percent(s, factor)));
        }
        return Tables.indexed(
                "Performance profile: % of models solved within a factor of the best time",
                bench.variants().size(), fields);
    }

    /** The performance profiles of the times and of the iterations. */
    public List<Chart> charts() {
        List<String> labels = bench.variants().stream().map(Variant::label).toList();
        return List.of(
                timeProfile().chart("Performance profile: time", labels),
                profileOf(row -> Math.max(1, row.iterations())).chart("Performance profile: iterations", labels));
    }

    public Page page() {
        Page page = new Page("Benchmark").paragraph(headline());
        faults().forEach(page::paragraph);
        page.facts(bench.variants().stream()
                .filter(variant -> !variant.name().isEmpty())
                .map(variant -> new Summary.Line(variant.label(), variant.definition()))
                .toList());
        page.table(standings()).paragraph(meansNote());
        charts().forEach(page::chart);
        return page.table(profile()).table(solves());
    }

    /** A page is made to be shared, so it leaves out the folder that holds all the models. */
    public Table solves() {
        var fields = new ArrayList<>(BenchRow.FIELDS);
        fields.replaceAll(field ->
                Set.of("file", "message").contains(field.column().id())
                        ? new Field<>(
                                field.column(),
                                row -> new Cell.Text(withoutFolder(
                                        Style.TEXT.format(field.cell().apply(row)))))
                        : field);
        return Tables.of("Solves", rows, fields);
    }

    private String withoutFolder(String text) {
        return text.startsWith(folder) ? text.substring(folder.length()) : text;
    }

    private PerformanceProfile timeProfile() {
        return profileOf(row -> Math.max(SHORTEST_TIME, row.seconds()));
    }

    private PerformanceProfile profileOf(ToDoubleFunction<BenchRow> cost) {
        ToDoubleFunction<BenchRow> charged =
                row -> row.grade() == Grade.SOLVED ? cost.applyAsDouble(row) : Double.POSITIVE_INFINITY;
        return new PerformanceProfile(
                bench.variants().size(),
                ranked.stream()
                        .map(runs -> runs.stream().mapToDouble(charged).toArray())
                        .toList());
    }

    private double chargedSeconds(BenchRow row) {
        return row.grade() == Grade.SOLVED ? row.seconds() : bench.settings().timeLimit();
    }

    private Field<Integer> label() {
        return Field.text("label", "run", "", s -> bench.variants().get(s).label());
    }

    private Field<Integer> count(Grade grade) {
        return Field.number(
                grade.id(),
                grade.id(),
                Style.COUNT,
                "",
                s -> rows.stream()
                        .filter(row ->
                                row.task().variant().equals(bench.variants().get(s)) && row.grade() == grade)
                        .count());
    }

    /** The shifted geometric mean (∏(vᵢ + shift))^(1/n) − shift, or NaN of no values. */
    private static double mean(List<List<BenchRow>> models, ToDoubleFunction<List<BenchRow>> value, double shift) {
        return shift
                * Math.expm1(models.stream()
                        .mapToDouble(value)
                        .map(v -> Math.log1p(v / shift))
                        .average()
                        .orElse(Double.NaN));
    }

    private static double tenths(double value) {
        return Math.rint(10 * value) / 10;
    }

    private String wrong(BenchRow row) {
        BenchTask task = row.task();
        return "Wrong: " + task.variant().label() + " on "
                + withoutFolder(task.model().name()) + " gave "
                + (row.status().id() + " " + Style.VALUE.format(row.objective())).strip() + ", but the reference is "
                + task.model().reference().text() + ".";
    }
}
