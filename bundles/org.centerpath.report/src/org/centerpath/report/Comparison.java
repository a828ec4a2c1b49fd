package org.centerpath.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.centerpath.core.Accuracy;
import org.centerpath.core.Result;
import org.centerpath.core.Solution;
import org.centerpath.core.Status;
import org.centerpath.core.Vectors;
import org.centerpath.core.text.Plurals;

/** Solves side by side. Variables are matched by name, so the solves may be of different versions of a model. */
public final class Comparison {
    /** Values differ if they are further apart than this, relative to 1 + the largest magnitude among them. */
    public static final double TOLERANCE = 1e-5;

    private final List<Attempt> attempts;
    private final List<Attempt> optima;
    private final List<Spread> differences;

    /**
     * One variable's value in each solve that has an optimum, NaN where that solve's model lacks the variable.
     *
     * @param width the largest value less the smallest, which is compared with {@code size} = 1 + the largest magnitude
     */
    private record Spread(String name, double[] values, double width, double size) {
        static Spread of(String name, double[] values) {
            DoubleSummaryStatistics range =
                    Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
            return new Spread(
                    name, values, range.getMax() - range.getMin(), 1 + Math.max(range.getMax(), -range.getMin()));
        }
    }

    public Comparison(List<Attempt> attempts) {
        this.attempts = List.copyOf(attempts);
        optima = attempts.stream().filter(Comparison::hasOptimum).toList();
        differences = valuesByName().entrySet().stream()
                .map(entry -> Spread.of(entry.getKey(), entry.getValue()))
                .filter(spread -> spread.width() > TOLERANCE * spread.size())
                .sorted(Comparator.comparingDouble(spread -> -spread.width() / spread.size()))
                .toList();
    }

    /** A row for each solve. */
    public Table runs() {
        return Tables.of(
                "Runs",
                attempts,
                List.of(
                        Field.text("run", "run", "", run -> run.trace().label()),
                        Field.text(
                                "status",
                                "status",
                                "",
                                run -> run.result().status().id()),
                        Field.number(
                                "objective",
                                "objective",
                                Style.VALUE,
                                "At the optimum or the best point.",
                                run -> run.result().objective().orElse(Double.NaN)),
                        Field.number(
                                "iterations",
                                "iterations",
                                Style.COUNT,
                                "",
                                run -> run.result().iterations()),
                        Field.number(
                                "seconds",
                                "seconds",
                                Style.FRACTION,
                                "From the problem to the verified result.",
                                run -> run.result().seconds()),
                        accuracy("primalResidual", "primal res", accuracy -> accuracy.primalResidual()),
                        accuracy("dualResidual", "dual res", accuracy -> accuracy.dualResidual()),
                        accuracy("gap", "gap", accuracy -> accuracy.gap())));
    }

    /** A row for each variable on which the optima differ, the largest relative difference first. */
    public Table differences() {
        var fields = new ArrayList<Field<Spread>>();
        fields.add(Field.text("name", "variable", "The variable's name.", spread -> spread.name()));
        fields.add(Field.number(
                "spread", "spread", Style.MAGNITUDE, "Its largest value less its smallest.", spread -> spread.width()));
        for (int k = 0; k < optima.size(); k++) {
            int run = k;
            String label = optima.get(k).trace().label();
            fields.add(Field.number(
                    label, label, Style.ROUNDED, "Its value in this run.", spread -> spread.values()[run]));
        }
        return Tables.of("Differences", differences, fields);
    }

    /** Whether the solutions agree, in a sentence or two. */
    public String conclusion() {
        List<String> leftOut = attempts.stream()
                .filter(attempt -> !hasOptimum(attempt))
                .map(attempt -> attempt.trace().label())
                .toList();
        return leftOut.isEmpty() || optima.size() < 2
                ? agreement()
                : agreement() + " Left out, with no optimum: " + String.join(", ", leftOut) + ".";
    }

    /** The point at which a solve was stopped or gave up says nothing about the solution. */
    private static boolean hasOptimum(Attempt attempt) {
        return attempt.result().status().isVerdict()
                && attempt.result().objective().isPresent();
    }

    private String agreement() {
        if (optima.size() < 2) {
            return "Fewer than two runs have an optimum to compare.";
        }
        if (differences.isEmpty()) {
            return "The " + optima.size() + " solutions agree in every variable.";
        }
        String finding = "The solutions differ in " + Plurals.count(differences.size(), "variable") + ".";
        Spread objective = Spread.of(
                "",
                optima.stream()
                        .mapToDouble(run -> run.result().objective().orElseThrow())
                        .toArray());
        boolean tied = objective.width() <= TOLERANCE * objective.size()
                && optima.stream().allMatch(run -> run.result().status() == Status.OPTIMAL);
        return tied ? finding + " Their objectives agree, so the optimum is flat or not unique." : finding;
    }

    private Map<String, double[]> valuesByName() {
        var values = new LinkedHashMap<String, double[]>();
        for (int k = 0; k < optima.size(); k++) {
            Result result = optima.get(k).result();
            List<String> names = result.problem().variableNames();
            Solution solution = result.solution().orElseThrow();
            for (int j = 0; j < names.size(); j++) {
                values.computeIfAbsent(names.get(j), name -> Vectors.filled(optima.size(), Double.NaN))[k] =
                        solution.value(j);
            }
        }
        return values;
    }

    private static Field<Attempt> accuracy(String id, String label, ToDoubleFunction<Accuracy> part) {
        return Field.number(
                id,
                label,
                Style.MAGNITUDE,
                "Relative, and measured on the model as given.",
                run -> run.result().objective().isPresent()
                        ? part.applyAsDouble(
                                run.result().solution().orElseThrow().accuracy())
                        : Double.NaN);
    }
}
