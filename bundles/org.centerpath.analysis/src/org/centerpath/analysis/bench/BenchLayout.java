package org.centerpath.analysis.bench;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.centerpath.analysis.internal.rows.Fingerprint;
import org.centerpath.analysis.internal.rows.RowFile;
import org.centerpath.analysis.internal.rows.RowLayout;
import org.centerpath.core.Checkpoint;
import org.centerpath.report.Field;
import org.centerpath.report.Tables;
import org.centerpath.tabular.CellNumbers;
import org.centerpath.tabular.FormulaGuard;

/**
 * A benchmark's rows. Each ends in a fingerprint of its own task and then in one of its problem. None depends on the
 * other tasks, so a file can be resumed with further models and variants.
 */
final class BenchLayout implements RowLayout<BenchRow> {
    /** The cells before the status follow from the task, and are not read back. */
    private static final int DERIVED_CELLS =
            Tables.of("", List.of(), BenchRow.FIELDS).indexOf("status");

    private final Map<String, BenchTask> tasks = new HashMap<>();
    private final Map<BenchModel, String> problems = new HashMap<>();
    private final TaskSolver solver;

    BenchLayout(Bench bench, TaskSolver solver) {
        this.solver = solver;
        bench.tasks().forEach(task -> tasks.put(key(task), task));
    }

    @Override
    public String work() {
        return "benchmark";
    }

    @Override
    public String task() {
        return "run";
    }

    @Override
    public int tasks() {
        return tasks.size();
    }

    @Override
    public int number(BenchRow row) {
        return row.task().number();
    }

    @Override
    public List<Field<BenchRow>> fields() {
        return BenchRow.FIELDS;
    }

    @Override
    public Stream<String> names() {
        return tasks.values().stream()
                .map(task -> task.model().name() + task.variant().label());
    }

    @Override
    public String fingerprint(BenchRow row) {
        return key(row.task()) + row.fingerprint();
    }

    @Override
    public boolean owns(String fingerprint) {
        return tasks.containsKey(keyIn(fingerprint));
    }

    @Override
    public BenchRow parse(Iterator<String> cells, String fingerprint) {
        for (int k = 0; k < DERIVED_CELLS; k++) {
            cells.next();
        }
        String key = keyIn(fingerprint);
        return new BenchRow(
                Objects.requireNonNull(tasks.get(key)),
                RowFile.status(cells.next()),
                RowFile.number(cells.next()),
                Integer.parseInt(cells.next()),
                CellNumbers.ALONE.read(cells.next()),
                FormulaGuard.unguard(cells.next()),
                fingerprint.substring(key.length()));
    }

    @Override
    public boolean isCurrent(BenchRow row, Checkpoint checkpoint) {
        checkpoint.check();
        return row.fingerprint().isEmpty()
                || row.fingerprint()
                        .equals(problems.computeIfAbsent(
                                row.task().model(),
                                model -> Fingerprint.ofReading(
                                        () -> solver.read(row.task()).problem())));
    }

    @Override
    public String description() {
        return "these runs of these models, as they are now, with this time limit and these threads";
    }

    /** Stored files depend on what goes into this. */
    private static String key(BenchTask task) {
        BenchModel model = task.model();
        BenchSettings settings = task.settings();
        return "b-"
                + Fingerprint.of(List.of(
                        model.file(),
                        model.sheet(),
                        model.data(),
                        task.variant().label(),
                        task.variant().definition(),
                        Double.toHexString(settings.timeLimit()),
                        Integer.toString(settings.threads()),
                        Boolean.toString(settings.relax())))
                + "-";
    }

    private static String keyIn(String fingerprint) {
        return fingerprint.substring(0, fingerprint.lastIndexOf('-') + 1);
    }
}
