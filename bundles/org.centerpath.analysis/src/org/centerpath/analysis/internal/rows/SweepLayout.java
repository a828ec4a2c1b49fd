package org.centerpath.analysis.internal.rows;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.centerpath.analysis.Change;
import org.centerpath.analysis.sweep.Scenario;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.analysis.sweep.SweepRow;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Status;
import org.centerpath.report.Field;
import org.centerpath.tabular.FormulaGuard;

/** A sweep's rows. Each ends in the fingerprint of the whole sweep, and then in the row's own, if it has one. */
public final class SweepLayout implements RowLayout<SweepRow> {
    private final Sweep sweep;
    private final String common;

    /** Takes as its settings whatever else decides the rows, such as the solver and its options. */
    public SweepLayout(Sweep sweep, String settings) {
        this.sweep = sweep;
        common = Fingerprint.of(sweep, settings);
    }

    @Override
    public String work() {
        return "sweep";
    }

    @Override
    public String task() {
        return "scenario";
    }

    @Override
    public int tasks() {
        return sweep.scenarios().size();
    }

    @Override
    public int number(SweepRow row) {
        return row.scenario().number();
    }

    @Override
    public List<Field<SweepRow>> fields() {
        return sweep.fields();
    }

    @Override
    public Stream<String> names() {
        return StreamSupport.stream(sweep.scenarios().spliterator(), false).map(scenario -> scenario.name());
    }

    @Override
    public String fingerprint(SweepRow row) {
        return row.fingerprint().isEmpty() ? common : common + "-" + row.fingerprint();
    }

    @Override
    public boolean owns(String fingerprint) {
        return fingerprint.equals(common)
                || sweep.scenarios().needTranslation() && fingerprint.startsWith(common + "-");
    }

    @Override
    public SweepRow parse(Iterator<String> cells, String fingerprint) {
        int number = Integer.parseInt(cells.next());
        String name = sweep.scenarios().areNamed() ? FormulaGuard.unguard(cells.next()) : "";
        List<Change> changes = sweep.scenarios().parameters().stream()
                .map(parameter -> new Change(parameter, RowFile.number(cells.next())))
                .toList();
        Status status = RowFile.status(cells.next());
        double objective = RowFile.number(cells.next());
        List<Double> readings = sweep.readings().stream()
                .map(reading -> RowFile.number(cells.next()))
                .toList();
        String message = FormulaGuard.unguard(cells.next());
        String own = fingerprint.equals(common) ? "" : fingerprint.substring(common.length() + 1);
        return new SweepRow(new Scenario(number, name, changes), status, objective, readings, message, own);
    }

    /** Only a translation shows every change that matters, since a datum may have no effect at the usual values. */
    @Override
    public boolean isCurrent(SweepRow row, Checkpoint checkpoint) {
        return row.fingerprint().isEmpty()
                || row.fingerprint()
                        .equals(Fingerprint.ofReading(
                                () -> sweep.model().orElseThrow().translate(row.scenario(), checkpoint)));
    }

    @Override
    public String description() {
        return "this sweep of this model with these settings";
    }
}
