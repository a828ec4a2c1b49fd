package org.centerpath.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.centerpath.core.Status;
import org.centerpath.service.SolverService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmplCommandTest {
    private static final SolverService SERVICE = SolverService.create();

    private Path folder = Path.of("");

    /** A solution file, read as its callers read it. */
    private record Answer(String message, double[] duals, double[] values, int code, List<String> suffixes) {
        static Answer of(Path file) throws IOException {
            String[] parts = Files.readString(file).split("\n\nOptions\n3\n1\n1\n0\n");
            List<String> lines = parts[1].lines().toList();
            int valuesAt = 4 + Integer.parseInt(lines.get(1));
            int codeAt = valuesAt + Integer.parseInt(lines.get(3));
            return new Answer(
                    parts[0],
                    numbers(lines.subList(4, valuesAt)),
                    numbers(lines.subList(valuesAt, codeAt)),
                    Integer.parseInt(lines.get(codeAt).replace("objno 0 ", "")),
                    lines.subList(codeAt + 1, lines.size()));
        }

        double[] suffix(String name) {
            var all = new double[values.length];
            int at = suffixes.indexOf(name);
            int count = at < 0 ? 0 : Integer.parseInt(suffixes.get(at - 1).split(" ")[2]);
            for (String line : suffixes.subList(at + 1, at + 1 + count)) {
                all[Integer.parseInt(line.split(" ")[0])] = Double.parseDouble(line.split(" ")[1]);
            }
            return all;
        }

        private static double[] numbers(List<String> lines) {
            return lines.stream().mapToDouble(Double::parseDouble).toArray();
        }
    }

    @BeforeEach
    void useFolder(@TempDir Path temporary) {
        folder = temporary;
    }

    @ParameterizedTest
    @CsvSource({
        "workshop, 1250",
        "limits, 3.25",
        "limits_binary, 3.25",
        "portfolio, 0.98783906271",
        "least_squares, 0.204750147929"
    })
    void findsTheOptimum(String name, double objective) throws IOException {
        Answer answer = answer(name, "");
        assertEquals(0, answer.code());
        assertEquals(
                objective,
                Double.parseDouble(answer.message().replaceFirst("(?s).*?objective (\\S+)\\. .*", "$1")),
                1e-9);
        Run solve = Run.of("solve", "--json", copy(name).toString());
        assertEquals(objective, solve.objects().get(0).get("objective").getAsDouble(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "infeasible, '', 200, infeasible",
        "unbounded, '', 300, unbounded",
        "integer, '', 520, integer variables",
        "integer, '', 520, the option relax=1",
        "nonlinear, '', 520, exp",
        "workshop, solver=none, 530, no solver",
        "workshop, tolerence=1e-9, 530, tolerence",
        "workshop, timelimit=soon, 530, timelimit",
        "workshop, threads=0, 530, threads",
        "workshop, relax=maybe, 530, on or off",
        "workshop, presolve, 530, KEY=VALUE"
    })
    void givesNoValuesWithoutAPoint(String name, String option, int code, String phrase) throws IOException {
        Answer answer = answer(name, "", option);
        assertEquals(code, answer.code());
        assertTrue(answer.message().contains(phrase), answer.message());
        assertEquals(
                0,
                answer.values().length
                        + answer.duals().length
                        + answer.suffixes().size());
    }

    @Test
    void aMaximisationHasDualsAndReducedCosts() throws IOException {
        Answer answer = answer("workshop", "");
        assertArrayEquals(new double[] {25, 10, 0}, answer.values(), 1e-9);
        assertArrayEquals(new double[] {20 / 3.0, 50 / 3.0}, answer.duals(), 1e-9);
        assertArrayEquals(new double[] {0, 0, -10}, answer.suffix("rc"), 1e-9);
        assertArrayEquals(new double[] {0, 0, -10}, answer.suffix("lower_bound_duals"), 1e-9);
        assertArrayEquals(new double[3], answer.suffix("upper_bound_duals"), 1e-9);
    }

    /** Minimised, with x₁ ≤ 5 and the cost −30 for it, the workshop makes five chairs and nothing else. */
    @Test
    void aMinimisationHasTheDualsOfBothBounds() throws IOException {
        Path model = copy("workshop");
        Files.writeString(
                model,
                Files.readString(model)
                        .replace("O0 1", "O0 0")
                        .replace("2 0\t#chairs", "0 0 5")
                        .replace("0 30", "0 -30"));
        assertEquals(0, Run.of(model.toString(), "-AMPL").code());
        Answer answer = Answer.of(folder.resolve("workshop.sol"));
        assertArrayEquals(new double[] {0, 50, 20}, answer.suffix("lower_bound_duals"), 1e-9);
        assertArrayEquals(new double[] {-30, 0, 0}, answer.suffix("upper_bound_duals"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "integer, relax=1, '', 0",
        "integer, 'relax tolerance = \"1e-9\"  threads 1', '', 0",
        "integer, relax 0, '', 520",
        "integer, '', relax=True, 0",
        "integer, relax=1, relax=0, 520",
        "workshop, presolve=0 max-iterations=99, max_iterations=1, 400",
        "workshop, '', timelimit=0, 400",
        "workshop, solver=none, subsolver=barrier, 0",
        "workshop, wantsol=1 outlev=0, vertex=False, 0"
    })
    void argumentsWinOverTheVariable(String name, String variable, String argument, int code) throws IOException {
        Answer answer = answer(name, variable, argument);
        assertEquals(code, answer.code(), answer.message());
    }

    @Test
    void onlyAnOptimumHasTheCodeOfOne() {
        for (Status status : Status.values()) {
            assertEquals(status == Status.OPTIMAL, SolFile.code(status) < 200, status::id);
        }
    }

    @Test
    void repeatsTheOptionsOfTheHeader() throws IOException {
        Path model = copy("infeasible");
        Files.writeString(model, Files.readString(model).replace("g3 1 1 0", "g3 2 3 0 0.5"));
        Run.of(model.toString(), "-AMPL");
        String answer = Files.readString(folder.resolve("infeasible.sol"));
        assertTrue(answer.matches("(?s).*\nOptions\n5\n2\n3\n0\n\\d\n0\n\\d\n0\n0.5\nobjno 0 200\n"), answer);
    }

    @Test
    void anUnreadableModelLeavesNoEarlierAnswer() throws IOException {
        answer("workshop", "");
        Path model = Files.writeString(folder.resolve("workshop.nl"), "no model");
        assertEquals(2, Run.of(model.toString(), "-AMPL").code());
        assertFalse(Files.exists(folder.resolve("workshop.sol")));
    }

    @Test
    void cbcAnswersInThisProtocolToo() throws IOException {
        String model = copy("workshop").toString();
        assertEquals(
                0, Run.of("--cbc", model, "-AMPL", "-sec", "60", "ratio=0.1").code());
        assertEquals(0, Answer.of(folder.resolve("workshop.sol")).code());
        Run.of("--cbc", model, "-AMPL", "-sec", "0");
        assertEquals(400, Answer.of(folder.resolve("workshop.sol")).code());
        Run.of("--cbc", copy("integer").toString(), "-AMPL", "barrier=");
        assertEquals(520, Answer.of(folder.resolve("integer.sol")).code());
    }

    /** Calls as AMPL does, with the stub alone. */
    private Answer answer(String name, String variable, String... options) throws IOException {
        copy(name);
        var arguments = new ArrayList<>(List.of(folder.resolve(name).toString(), "-AMPL"));
        arguments.addAll(List.of(options));
        var log = new PrintWriter(new StringWriter());
        var environment = new Environment(
                log,
                log,
                () -> SERVICE,
                () -> false,
                false,
                Map.of("centerpath_options", variable),
                path -> path,
                Optional.empty());
        assertEquals(0, Main.run(environment, arguments.toArray(String[]::new)));
        return Answer.of(folder.resolve(name + ".sol"));
    }

    private Path copy(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(AmplCommandTest.class.getResourceAsStream("nl/" + name + ".nl"))) {
            return Files.write(folder.resolve(name + ".nl"), in.readAllBytes());
        }
    }
}
