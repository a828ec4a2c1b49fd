package org.centerpath.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.centerpath.analysis.bench.Bench;
import org.centerpath.analysis.bench.BenchModel;
import org.centerpath.analysis.bench.BenchRow;
import org.centerpath.analysis.bench.BenchRunner;
import org.centerpath.analysis.bench.Grade;
import org.centerpath.analysis.runner.RowListener;
import org.centerpath.analysis.runner.Variant;
import org.centerpath.bench.BenchFiles;
import org.centerpath.bench.BenchModels;
import org.centerpath.bench.BenchSolver;
import org.centerpath.bench.RowFileNames;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file of rows passes between the command, which names models as they were typed, and the workbench, which has paths. */
class RowFileNamesTest {
    private static final SolverService SERVICE = SolverService.create();

    @TempDir
    private Path root = Path.of("");

    @BeforeEach
    void writeModels() throws IOException {
        Path models = Files.createDirectories(root.resolve("data/models"));
        Files.createDirectory(root.resolve("work"));
        CompareRunsTest.model(models, "=a.lp");
        Files.writeString(models.resolve("m.mod"), "param c; var x >= c; minimize z: x;");
        Files.writeString(root.resolve("data/m.dat"), "param c := 2;");
        Files.writeString(models.resolve("reference.csv"), "file,data,objective\nm.mod,../m.dat,2\n");
    }

    @ParameterizedTest
    @CsvSource({"'', data/models", "work, ../data/models", "data/models, .", "work, ROOT/data/models"})
    void theWorkbenchGoesOnWithTheCommandsNames(String workingFolder, String typed) throws IOException {
        Path rows = root.resolve("work/rows.csv");
        String models = typed.replace("ROOT", root.toString());
        assertEquals(0, command(workingFolder, models + "/=a.lp", rows));

        assertEquals(List.of(Grade.SOLVED, Grade.SOLVED), workbench(rows, "data/models"));
        List<String> stored = Files.readAllLines(rows);
        assertEquals(3, stored.size());
        assertEquals(0, command(workingFolder, models, rows));
        assertEquals(stored, Files.readAllLines(rows));
        assertEquals(2, workbench(rows, "data/models").size());
    }

    @ParameterizedTest
    @CsvSource({"rows.csv, data/models", "work/rows.csv, ROOT/data/models"})
    void theCommandResumesTheWorkbenchsRows(String rowFile, String typed) throws IOException {
        Path rows = root.resolve(rowFile);
        workbench(rows, "data/models/m.mod");

        assertEquals(0, command("", typed.replace("ROOT", root.toString()), rows));
        assertEquals(3, Files.readAllLines(rows).size());
    }

    @Test
    void noNameStandsForTwoFiles() throws IOException {
        Path rows = root.resolve("work/rows.csv");
        command("data/models", "=a.lp", rows);
        CompareRunsTest.model(root.resolve("work"), "b.lp");
        CompareRunsTest.model(root.resolve("data/models"), "b.lp");
        List<BenchModel> found = find("data/models/=a.lp", "data/models/b.lp", "work/b.lp");
        var names = new RowFileNames(rows, found);

        assertEquals(
                found.stream().map(model -> Path.of(model.file())).toList(),
                names.models().stream()
                        .map(model -> names.locate(Path.of(model.file())))
                        .toList());
    }

    private int command(String workingFolder, String models, Path rows) {
        var nowhere = new PrintWriter(Writer.nullWriter());
        var environment = new Environment(
                nowhere,
                nowhere,
                () -> SERVICE,
                () -> false,
                false,
                Map.of(),
                root.resolve(workingFolder)::resolve,
                Optional.empty());
        return Main.run(environment, "bench", models, "--solver", "barrier", "--out", rows.toString());
    }

    private List<Grade> workbench(Path rows, String place) {
        var names = new RowFileNames(rows, find(place));
        var bench = new Bench(
                names.models(), List.of(Variant.of("barrier")), BenchSolver.settings(SolveRequest.defaults(), false));
        var solver = new BenchSolver(new BenchFiles(names::locate, Optional.empty(), List.of()), SERVICE, () -> false);
        var grades = new ArrayList<Grade>();
        new BenchRunner(bench, Optional.of(rows), solver).run(new RowListener<>() {
            @Override
            public void check() {}

            @Override
            public void add(BenchRow row) {
                grades.add(row.grade());
            }
        });
        return grades;
    }

    private List<BenchModel> find(String... places) {
        return new BenchModels(BenchFiles.ofCommand(path -> path), model -> false)
                .find(Stream.of(places)
                        .map(place -> root.resolve(place).toString())
                        .toList());
    }
}
