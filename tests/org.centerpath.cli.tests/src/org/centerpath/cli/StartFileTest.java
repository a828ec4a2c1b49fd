package org.centerpath.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.analysis.AnalysisFormats;
import org.centerpath.analysis.Basis;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.Sensitivity;
import org.centerpath.analysis.Vertex;
import org.centerpath.bench.start.StartFile;
import org.centerpath.core.Bounds;
import org.centerpath.core.DualStart;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Vectors;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.report.SolutionFormat;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StartFileTest {
    private static final Problem PROBLEM = Problem.draft(SparseMatrix.zero(0, 2))
            .variableNames(List.of("x[1,2]", "rye bread"))
            .build();
    private static final Problem ONE_VARIABLE = Problem.draft(SparseMatrix.zero(2, 1))
            .variableNames(List.of("x"))
            .constraintNames(List.of("x", "cap"))
            .build();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,value\r\nrye bread,2\r\n\"x[1,2]\",1.5\r\n,\r\n",
                "\uFEFF# from a run\nx[1,2]   1.5\nrye bread 2e0",
                "A start\n\nname,value\nx[1,2],1.5\nrye bread,2",
                "sep=;\nValue;Name;note;\n2;rye bread;checked;\n1.5;x[1,2];;",
                "kind,name,value,dual\nvariable,\"x[1,2]\",1.5,\nvariable,'rye bread,2,\nconstraint,rye bread,,4",
                "x[1,2]\t1.5\nrye bread; 2",
                "name;value\nx[1,2];1,500\n---;---\nrye bread;2\nTotal;3,500",
                ",name,value\n0,\"x[1,2]\",150%\n1,rye bread,2",
                "variable;level\nx[1,2];1,5\nrye bread;$2",
                "name,value\nx[1,2] 1.5\n# a remark\n\"rye bread\",\"2,0\"",
                "name;value;note\nx[1,2];1.500;\"two\nlines\"\nrye bread;2;",
                "{\"status\": \"optimal\", \"variables\": [{\"name\": \"rye bread\", \"value\": 2, \"reducedCost\": 0}, {\"value\": 1.5, \"name\": \"x[1,2]\"}]}"
            })
    void readsValuesByName(String text, @TempDir Path folder) throws IOException {
        assertArrayEquals(
                new double[] {1.5, 2},
                read(Files.writeString(folder.resolve("start"), text), PROBLEM)
                        .start()
                        .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rye bread,2|x[1,2] has no value",
                "rye bread;two|start:1: The value of rye bread: 'two' is not a number",
                "rye bread 2,500|start:1: The value of rye bread: '2,500' may mean 2500 or 2.500",
                "rye bread,1e999|start:1: The value of rye bread is not finite",
                "rye bread,2,5|start:1: The model has no variable",
                "oats,1|start:1: The model has no variable 'oats'",
                "{\"variables\": 3}|start:1:16: This is not the JSON"
            })
    void saysWhereAndWhatIsWrong(String text, String cause, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("start"), text);
        StopException refusal = assertThrows(StopException.class, () -> StartFile.read(NamedFile.of(file), PROBLEM));
        assertEquals(Status.INVALID, refusal.status());
        assertTrue(refusal.reason().contains(cause), refusal.reason());
    }

    @ParameterizedTest
    @CsvSource({"json, false", "json, true", "csv, false", "csv, true", "xlsx, false", "xlsx, true"})
    void readsEveryFileThatASolutionIsWrittenTo(String extension, boolean ranged, @TempDir Path folder)
            throws IOException {
        List<String> names = List.of(
                "two\nlines",
                "dos\r\nlines",
                "say \"when\"",
                "\"quoted\"",
                "=1+1",
                "'=1+1",
                "-x",
                " @x",
                "'x",
                "x",
                " x ",
                "# x",
                "name",
                "value",
                "constraint",
                "a,b;c\td|e",
                "_x000A_",
                "crème\u00A0brûlée",
                "1.5");
        double[] values = IntStream.range(0, names.size())
                .mapToDouble(j -> j == 0 ? 1.234 : Math.pow(-7, j - 9) / 3)
                .toArray();
        Problem problem = Problem.draft(SparseMatrix.zero(names.size(), names.size()))
                .variableNames(names)
                .constraintNames(names)
                .costs(Vectors.scaled(3, values))
                .bounds(Bounds.of(values, values))
                .build();
        Result result =
                SolverService.create().solve(problem, SolveRequest.defaults().with("vertex", "on"));
        Path file = folder.resolve("solution." + extension);
        SolutionFormat format = SolutionFormat.of(file.toString()).orElseThrow();
        try (OutputStream out = Files.newOutputStream(file)) {
            if (ranged) {
                Basis basis = Vertex.of(result, Monitor.SILENT).basis().orElseThrow();
                AnalysisFormats.writeSolution(format, result, Sensitivity.of(basis, Monitor.SILENT), out);
            } else {
                format.write(result, out);
            }
        }

        SolveRequest request = read(file, problem);
        DualStart duals = request.dualStart().orElseThrow();
        assertArrayEquals(values, request.start().orElseThrow());
        assertArrayEquals(problem.costs(), duals.reducedCosts());
        assertArrayEquals(new double[names.size()], duals.duals());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kind,name,value,reducedCost,dual\nvariable,x,1,0.5,\nconstraint,x,,,-2\nconstraint,gone,,,7",
                "Name;Value;Reduced cost;Dual\nx;1;0,500;\ngone;;;7",
                "{\"constraints\": [{\"name\": \"x\", \"dual\": -2}, {\"name\": \"cap\", \"dual\": null}], \"variables\": [{\"name\": \"x\", \"value\": 1, \"reducedCost\": 0.5}]}"
            })
    void readsTheMultipliersThatThereAre(String text, @TempDir Path folder) throws IOException {
        DualStart duals = read(Files.writeString(folder.resolve("start"), text), ONE_VARIABLE)
                .dualStart()
                .orElseThrow();

        assertArrayEquals(new double[] {0.5}, duals.reducedCosts());
        assertArrayEquals(new double[] {text.contains("-2") ? -2 : Double.NaN, Double.NaN}, duals.duals());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cap,,many|start:3: The dual of cap: 'many' is not a number",
                "cap,,inf|start:3: The dual of cap is not finite"
            })
    void saysWhereADualIsWrong(String line, String cause, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("start"), "name,value,dual\nx,1,\n" + line);
        String reason = assertThrows(StopException.class, () -> StartFile.read(NamedFile.of(file), ONE_VARIABLE))
                .reason();
        assertTrue(reason.contains(cause), reason);
    }

    @ParameterizedTest
    @CsvSource({"json, darvay", "csv, monteiro-adler", "xlsx, darvay"})
    void theSolutionOfAStoppedRunIsAStartWithItsDuals(String extension, String solver, @TempDir Path folder)
            throws IOException {
        Problem problem = Problem.draft(SparseMatrix.of(new double[] {1, 1}, new double[] {1, 3}))
                .sense(Sense.MAXIMIZE)
                .costs(3, 2)
                .rowBounds(Bounds.uniform(2, Double.NEGATIVE_INFINITY, 4))
                .build();
        SolverService service = SolverService.create();
        var start = new Point(new double[] {0.5, 0.5}, new double[] {4, 1});
        Result stopped =
                service.solve(problem, SolveRequest.of(solver).withStart(start).withMaxIterations(4));
        Path file = folder.resolve("solution." + extension);
        try (OutputStream out = Files.newOutputStream(file)) {
            SolutionFormat.of(file.toString()).orElseThrow().write(stopped, out);
        }
        SolveRequest request = StartFile.read(NamedFile.of(file), problem).applyTo(SolveRequest.of(solver));
        Result resumed = service.solve(problem, request);

        assertArrayEquals(
                stopped.solution().orElseThrow().point().y(),
                request.dualStart().orElseThrow().duals());
        assertEquals(12, resumed.optimum().objective(), 1e-6);
        assertTrue(resumed.findings().get(0).text().startsWith("On your own primal and dual"));
        assertEquals(List.of(), resumed.warnings());
    }

    @Test
    void refusesAnOpenQuoteAnUnknownNameAndADamagedWorkbook(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("start.csv"), "name,value\nrye bread,2\n\"x[1,2],1\n");
        Path misnamed = Files.writeString(folder.resolve("other.csv"), "name,value\noat bran,2\n");
        Path workbook = Files.writeString(folder.resolve("start.xlsx"), "PK");

        assertTrue(refusal(table).contains("start.csv:3: A quotation mark is never closed."), refusal(table));
        assertTrue(refusal(misnamed).contains("no variable 'oat bran'"), refusal(misnamed));
        assertTrue(refusal(workbook).contains("damaged workbook"), refusal(workbook));
    }

    private static SolveRequest read(Path file, Problem problem) {
        return StartFile.read(NamedFile.of(file), problem).applyTo(SolveRequest.defaults());
    }

    private static String refusal(Path file) {
        return assertThrows(StopException.class, () -> StartFile.read(NamedFile.of(file), PROBLEM))
                .reason();
    }
}
