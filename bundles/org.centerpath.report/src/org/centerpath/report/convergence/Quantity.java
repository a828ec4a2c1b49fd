package org.centerpath.report.convergence;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centerpath.core.ColumnSpec;
import org.centerpath.core.Iteration;
import org.centerpath.report.ConvergenceTable;

/**
 * What a chart can show of each iteration: a column of the convergence table, or the absolute gap.
 *
 * <p>A solver declares a theorem's bound by the id of a column: {@code theoryMu} bounds the column {@code mu}, and so
 * for any other. The bound on the relative gap, {@code theoryGap}, also gives the bound on the absolute gap.
 */
public sealed interface Quantity {
    /** The column's id. */
    String id();

    String label();

    String help();

    /** The value at an iteration, or NaN. */
    double value(Iteration row);

    /** Whether a table has this quantity. */
    boolean isIn(ConvergenceTable table);

    /** The id of the column that bounds this quantity, if a solver declares it. */
    default String boundId() {
        int initial = Math.min(1, id().length());
        return "theory" + id().substring(0, initial).toUpperCase(Locale.ROOT) + id().substring(initial);
    }

    /** Gives the bound at an iteration, or NaN. */
    default ToDoubleFunction<Iteration> bound() {
        String column = boundId();
        return row -> row.progress().column(column);
    }

    /** The quantities that every table has. */
    enum Standard implements Quantity {
        ABSOLUTE_GAP(
                "gap",
                "Absolute gap",
                "The difference of the two objectives, in the objective's units.",
                row -> Math.abs(
                        row.progress().primalObjective() - row.progress().dualObjective())),
        RELATIVE_GAP(
                "gap",
                "Relative gap",
                "The absolute gap divided by 1 + |primal objective|. It rises where the objective passes through zero.",
                row -> row.progress().gap()),
        PRIMAL_RESIDUAL(
                "primalResidual", "Primal residual", row -> row.progress().primalResidual()),
        DUAL_RESIDUAL("dualResidual", "Dual residual", row -> row.progress().dualResidual()),
        MU("mu", "Barrier parameter μ", row -> row.progress().mu()),
        PRIMAL_OBJECTIVE(
                "primalObjective", "Primal objective", row -> row.progress().primalObjective()),
        DUAL_OBJECTIVE("dualObjective", "Dual objective", row -> row.progress().dualObjective()),
        PRIMAL_STEP("primalStep", "Primal step", row -> row.progress().primalStep()),
        DUAL_STEP("dualStep", "Dual step", row -> row.progress().dualStep()),
        SECONDS("seconds", "Seconds", row -> row.seconds()),
        ITERATION("iteration", "Iteration", row -> row.number());

        private final String id;
        private final String label;
        private final String help;
        private final ToDoubleFunction<Iteration> value;

        Standard(String id, String label, ToDoubleFunction<Iteration> value) {
            this(id, label, helpOf(id), value);
        }

        Standard(String id, String label, String help, ToDoubleFunction<Iteration> value) {
            this.id = id;
            this.label = label;
            this.help = help;
            this.value = value;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public String label() {
            return label;
        }

        @Override
        public String help() {
            return help;
        }

        @Override
        public double value(Iteration row) {
            return value.applyAsDouble(row);
        }

        @Override
        public boolean isIn(ConvergenceTable table) {
            return true;
        }

        @Override
        public ToDoubleFunction<Iteration> bound() {
            ToDoubleFunction<Iteration> declared = Quantity.super.bound();
            return this == ABSOLUTE_GAP
                    ? row -> declared.applyAsDouble(row)
                            * (1 + Math.abs(row.progress().primalObjective()))
                    : declared;
        }

        private static String helpOf(String id) {
            var table = new ConvergenceTable(List.of());
            return table.columns().get(table.indexOf(id)).help();
        }
    }

    /** A solver's own column. Two solvers' columns are one quantity if they have the same id and label. */
    record Own(ColumnSpec column) implements Quantity {
        @Override
        public String id() {
            return column.id();
        }

        @Override
        public String label() {
            return column.label();
        }

        @Override
        public String help() {
            return column.help();
        }

        @Override
        public double value(Iteration row) {
            return row.progress().column(id());
        }

        @Override
        public boolean isIn(ConvergenceTable table) {
            return table.own().stream().anyMatch(this::matches);
        }

        private boolean matches(ColumnSpec other) {
            return other.id().equals(id()) && other.label().equals(label());
        }
    }

    /** The quantities of any of these tables: the standard ones, and then the solvers' own. */
    static List<Quantity> of(List<ConvergenceTable> tables) {
        var own = new ArrayList<Own>();
        for (ConvergenceTable table : tables) {
            for (ColumnSpec column : table.own()) {
                if (own.stream().noneMatch(known -> known.matches(column))) {
                    own.add(new Own(column));
                }
            }
        }
        return Stream.<Quantity>concat(Stream.of(Standard.values()), own.stream())
                .toList();
    }

    /** The labels of these quantities. One that an earlier quantity has too gets its column's id. */
    static List<String> names(List<Quantity> quantities) {
        var names = new ArrayList<String>();
        for (Quantity quantity : quantities) {
            names.add(quantity.label() + (names.contains(quantity.label()) ? " (" + quantity.id() + ")" : ""));
        }
        return names;
    }

    /** The quantity that a solver's theorem bounds: that of the first bound among its columns that has a value. */
    static Optional<Quantity> bounded(ConvergenceTable table) {
        List<Quantity> all = of(List.of(table));
        return table.own().stream()
                .flatMap(column ->
                        all.stream().filter(quantity -> quantity.boundId().equals(column.id())))
                .filter(quantity -> hasValue(table, quantity.bound()))
                .findFirst();
    }

    /** The best measure of progress that these tables have. A method with no dual objective has no gap. */
    static Quantity progress(List<ConvergenceTable> tables) {
        return Stream.of(Standard.ABSOLUTE_GAP, Standard.MU, Standard.PRIMAL_OBJECTIVE)
                .filter(quantity -> tables.stream().anyMatch(table -> hasValue(table, quantity::value)))
                .findFirst()
                .orElse(Standard.ABSOLUTE_GAP);
    }

    private static boolean hasValue(ConvergenceTable table, ToDoubleFunction<Iteration> value) {
        return IntStream.range(0, table.rows())
                .mapToObj(table::iteration)
                .anyMatch(row -> row.progress().phase().isEmpty() && Double.isFinite(value.applyAsDouble(row)));
    }
}
