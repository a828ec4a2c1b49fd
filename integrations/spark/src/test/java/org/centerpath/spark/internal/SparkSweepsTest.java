package org.centerpath.spark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.Parameter;
import org.centerpath.analysis.internal.rows.Fingerprint;
import org.centerpath.analysis.sweep.ParametricModel;
import org.centerpath.analysis.sweep.Reading;
import org.centerpath.analysis.sweep.Scenarios;
import org.centerpath.analysis.sweep.Sweep;
import org.centerpath.analysis.sweep.SweepRow;
import org.centerpath.cli.cluster.MathProgInput;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.Formats;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.internal.ModelReading;
import org.centerpath.io.mathprog.MathProg;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.centerpath.spark.SparkSweeps;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps in Spark's local mode, on a context with settings that a caller might have. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(300)
final class SparkSweepsTest {
    private static final SolveRequest VALUES = SolveRequest.defaults().withPurpose(SolveRequest.Purpose.VALUES);
    private static final SolveRequest PROBE = SolveRequest.of("probe").withPresolve(false);

    private final SolverService service = SolverService.create();
    private final JavaSparkContext context = new JavaSparkContext(new SparkConf()
            .setMaster("local[6]")
            .setAppName("test")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.ui.enabled", "false")
            .set("spark.task.cpus", "3")
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer"));

    @AfterAll
    void stop() {
        context.stop();
    }

    @Test
    void aProblemTravelsBitForBit() throws ModelException {
        for (String name : List.of("portfolio.qps", "blending.mps", "workshop.mps")) {
            Problem problem = example(name);
            Problem copy = Bytes.read(Bytes.of(ProblemCopy.of(problem)), ProblemCopy.class)
                    .build();

            assertEquals(Fingerprint.of(problem), Fingerprint.of(copy));
            assertEquals(problem + problem.objectiveName(), copy + copy.objectiveName());
        }
    }

    @Test
    void givesTheLocalRowsOfAllButTheScenariosThatAreDone() throws ModelException {
        Sweep sweep = frontier(150);
        List<SweepRow> expected = localRows(sweep);

        List<SweepRow> rows =
                rows(sink -> SparkSweeps.on(context).run(sweep, VALUES, number -> number <= 10, sink, Monitor.SILENT));

        assertEquals(expected.subList(10, 150), rows);
        assertEquals(List.of(Status.OPTIMAL, Status.INFEASIBLE), statuses(rows));
    }

    @Test
    void aSolveHasItsTasksCoresUnlessTheyAreLimited() throws ModelException {
        Sweep sweep = frontier(2);

        String free = rows(sink -> SparkSweeps.on(context).run(sweep, PROBE, sink))
                .get(0)
                .message();
        String limited = rows(sweep, Optional.empty(), PROBE, 2).get(0).message();

        assertTrue(free.endsWith("Threads: 3."), free);
        assertTrue(limited.endsWith("Threads: 2."), limited);
    }

    @Test
    void aCancellationReachesTheRunningSolveAndLeavesTheContextUsable(@TempDir Path folder)
            throws ModelException, InterruptedException {
        Sweep sweep = frontier(100);
        SolveRequest endless = PROBE.with("wait-in", folder.toString())
                .withCancellation(() -> Files.exists(folder.resolve("started")));
        var rows = new ArrayList<SweepRow>();

        StopException stop =
                assertThrows(StopException.class, () -> SparkSweeps.on(context).run(sweep, endless, rows::add));

        assertEquals(Status.CANCELLED, stop.status());
        assertEquals(List.of(), rows);
        assertEquals(localRows(frontier(4)), rows(frontier(4), Optional.empty(), VALUES, 1));
        while (!Files.exists(folder.resolve("stopped"))) {
            Thread.sleep(10);
        }
    }

    @Test
    void aWrongOptionIsRefusedAtOnce() throws ModelException {
        Sweep sweep = frontier(2);

        assertThrows(
                IllegalArgumentException.class,
                () -> SparkSweeps.on(context).run(sweep, VALUES.with("no", "1"), row -> {}));
    }

    @Test
    void executorsTranslateAModelAndLeaveToTheDriverWhatTheyCannot(@TempDir Path folder)
            throws IOException, ModelException {
        Path file = Files.writeString(folder.resolve("model.mod"), """
                param year default 1; param price default 1; set ITEMS; param most{ITEMS}; param fee;
                table limits IN "CSV" ("year" & year & ".csv"): ITEMS <- [item], most;
                check price > 0;
                var x{i in ITEMS} >= 0, <= most[i];
                maximize gain: sum{i in ITEMS} (price - fee) * x[i];
                """);
        Files.writeString(folder.resolve("year1.csv"), "item,most\na,1\nb,2\n");
        Files.writeString(folder.resolve("year2.csv"), "item,most\na,10\n");
        MathProg translator =
                new MathProg().withFolder(folder).withData(List.of(Source.of("fee.dat", "param fee := 0.5;")));
        var input = new MathProgInput(Source.of(file), translator, false);
        var translations = new AtomicInteger();
        ParametricModel model = (values, checkpoint) -> {
            translations.incrementAndGet();
            return ModelReading.attempt(
                            "",
                            () -> translator
                                    .withParameters(values)
                                    .read(input.model(), new ReadOptions(false, checkpoint)))
                    .problem();
        };
        // After three for the executors come another year's table, a missing one and a failed check.
        String table = "param:year,param:price,upper:x[a]\n1,2,\n1,3,7\n,4,\n2,2,\n3,2,\n1,-1,\n";
        Sweep sweep = Sweep.of(model, problem -> Scenarios.table(problem, "table", table), List.of(), Checkpoint.NONE);
        List<SweepRow> expected = localRows(sweep);

        translations.set(0);
        assertEquals(expected, rows(sweep, Optional.of(input), VALUES, 1));
        assertEquals(3, translations.get());
        assertEquals(expected, rows(sink -> SparkSweeps.on(context).run(sweep, VALUES, sink)));
        assertEquals(List.of(Status.OPTIMAL, Status.INVALID), statuses(expected));
    }

    private static Problem example(String name) throws ModelException {
        return Formats.STANDARD
                .read(
                        Source.of(Installation.ROOT.resolve("examples").resolve(name)),
                        new ReadOptions(false, Checkpoint.NONE))
                .problem();
    }

    private static Sweep frontier(int points) throws ModelException {
        Problem problem = example("portfolio.qps");
        return new Sweep(
                problem,
                Scenarios.range(Parameter.parse(problem, "rhs:RETURN"), 3, 10, points),
                Reading.parseAll(problem, List.of("GOLD", "dual:RETURN")));
    }

    private List<SweepRow> localRows(Sweep sweep) {
        return rows(sink -> sweep.run(
                problem -> service.solve(problem, VALUES.withThreads(1)), 1, number -> false, sink, Monitor.SILENT));
    }

    private List<SweepRow> rows(Sweep sweep, Optional<MathProgInput> input, SolveRequest request, int mostThreads) {
        try (var jobs = new SparkJobs(context, mostThreads, Checkpoint.NONE, notice -> {})) {
            return rows(
                    sink -> new SweepTasks(jobs, sweep, input, request, Monitor.SILENT).solve(number -> false, sink));
        }
    }

    private static List<SweepRow> rows(Consumer<Consumer<SweepRow>> run) {
        var rows = new ArrayList<SweepRow>();
        run.accept(rows::add);
        rows.sort(Comparator.comparingInt(row -> row.scenario().number()));
        return rows;
    }

    private static List<Status> statuses(List<SweepRow> rows) {
        return rows.stream().map(SweepRow::status).distinct().toList();
    }
}
