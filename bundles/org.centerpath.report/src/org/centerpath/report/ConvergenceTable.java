package org.centerpath.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.centerpath.core.ColumnSpec;
import org.centerpath.core.Iteration;
import org.centerpath.core.Progress;

/** The iterations of one solve. One thread may add rows while another reads them. */
public final class ConvergenceTable implements Table {
    private final List<Field<Iteration>> fields = new ArrayList<>();
    private final List<ColumnSpec> own;
    private final List<Column> columns;
    private final List<Iteration> iterations = Collections.synchronizedList(new ArrayList<>());

    /** An empty table with the standard columns and a solver's own. */
    public ConvergenceTable(List<ColumnSpec> own) {
        this.own = List.copyOf(own);
        fields.add(
                Field.number("iteration", "iter", Style.COUNT, "The iteration; 0 is the start.", row -> row.number()));
        add(
                "primalObjective",
                "primal objective",
                Style.OBJECTIVE,
                "The objective at the iterate.",
                p -> p.primalObjective());
        add(
                "dualObjective",
                "dual objective",
                Style.OBJECTIVE,
                "The objective of the dual problem.",
                p -> p.dualObjective());
        add(
                "primalResidual",
                "primal res",
                Style.MAGNITUDE,
                "How far the constraints are from holding.",
                p -> p.primalResidual());
        add(
                "dualResidual",
                "dual res",
                Style.MAGNITUDE,
                "How far the dual constraints are from holding.",
                p -> p.dualResidual());
        add("gap", "gap", Style.MAGNITUDE, "The relative difference of the two objectives.", p -> p.gap());
        add("mu", "mu", Style.MAGNITUDE, "The barrier parameter.", p -> p.mu());
        add(
                "primalStep",
                "p step",
                Style.FRACTION,
                "The length of the primal step that led here.",
                p -> p.primalStep());
        add("dualStep", "d step", Style.FRACTION, "The length of the dual step that led here.", p -> p.dualStep());
        for (ColumnSpec spec : own) {
            add(
                    spec.id(),
                    spec.label(),
                    spec.isCount() ? Style.COUNT : Style.MAGNITUDE,
                    spec.help(),
                    p -> p.column(spec.id()));
        }
        fields.add(
                Field.number("seconds", "seconds", Style.FRACTION, "The time since the start.", row -> row.seconds()));
        fields.add(Field.text(
                "phase",
                "phase",
                "The auxiliary problem that is being solved, if any.",
                row -> row.progress().phase()));
        columns = Field.columns(fields);
    }

    private void add(String id, String label, Style style, String help, ToDoubleFunction<Progress> value) {
        fields.add(Field.number(id, label, style, help, row -> value.applyAsDouble(row.progress())));
    }

    public void add(Iteration iteration) {
        iterations.add(iteration);
    }

    /** The solver's own columns. */
    public List<ColumnSpec> own() {
        return own;
    }

    /** A copy of the rows so far. */
    public List<Iteration> iterations() {
        return List.copyOf(iterations);
    }

    public Iteration iteration(int row) {
        return iterations.get(row);
    }

    @Override
    public String title() {
        return "Convergence";
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public int rows() {
        return iterations.size();
    }

    @Override
    public Cell cell(int row, int column) {
        return fields.get(column).cell().apply(iterations.get(row));
    }
}
