package org.centerpath.cli;

import static org.centerpath.cli.CentreCommandTest.numbers;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.centerpath.report.Field;
import org.centerpath.report.Style;
import org.centerpath.report.Tables;
import org.centerpath.report.Xlsx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComplementarityCommandTest {
    @TempDir
    private Path folder = Path.of("");

    /** Solves a file whose lines are separated by slashes. */
    private Run solve(String name, String lines) throws IOException {
        Path file = Files.writeString(folder.resolve(name), lines.replace("/", "\n") + "\n");
        return Run.of("complementarity", file.toString(), "--json");
    }

    /** M = [2 1; −1 2] and q = (−4, 3). The transpose, or a wrong pairing, has another solution. */
    private static void assertSolved(Run run) {
        assertEquals(0, run.code(), run.out());
        assertArrayEquals(new double[] {2, 0}, numbers(run.objects().get(0), "value"), 1e-12);
        assertArrayEquals(new double[] {0, 1}, numbers(run.objects().get(0), "slack"), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2,1,-4/-1,2,3",
                "# M and q/ 2   1  -4//-1.0e0 2 3",
                "2,0;1;-4/-1;2,0;3",
                "a\tb\tq/2\t1\t-4/-1\t2\t3",
                "name,a,b,Q/first,2,1,-4/second,-1,2,3",
                "first,2,1,-4/second,-1,2,3",
                ",0,1,q/0,2,1,-4/1,-1,2,3",
                "a b q/a 2 1 -4/b -1 2 3",
                ",a,b,q/b,-1,2,3/a,2,1,-4",
                "name,a,b,relation,rhs/cost,0,0,min,/a,2,1,>=,4/b,1,-2,<=,3"
            })
    void readsEachFormOfTable(String lines) throws IOException {
        Run run = solve("table.csv", lines);
        assertSolved(run);
        assertEquals("[]", run.objects().get(0).get("warnings").toString());
    }

    @Test
    void readsAWorkbookAndWritesTheSolution() throws IOException {
        Path book = folder.resolve("table.xlsx");
        List<Field<double[]>> columns = List.of(
                Field.number("a", "a", Style.VALUE, "", row -> row[0]),
                Field.number("b", "b", Style.VALUE, "", row -> row[1]),
                Field.number("q", "q", Style.VALUE, "", row -> row[2]));
        try (OutputStream out = Files.newOutputStream(book)) {
            Xlsx.write(
                    List.of(Tables.of("M", List.of(new double[] {2, 1, -4}, new double[] {-1, 2, 3}), columns)), out);
        }
        Path out = folder.resolve("answer.csv");
        assertSolved(Run.of("lcp", book.toString(), "--json", "--solution", out.toString()));
        assertEquals(List.of("name,value,constraint,slack", "a,2,w1,0", "b,0,w2,1"), Files.readAllLines(out));
    }

    @Test
    void aModelIsPairedByNameOrElseInOrderWithAWarning() throws IOException {
        String head = "Minimize/ obj: 0 a + 0 b/Subject To/";
        assertSolved(solve("named.lp", head + " b: a - 2 b <= 3/ a: 2 a + b >= 4/End"));
        Run ordered = solve("ordered.lp", head + " r: 2 a + b >= 4/ s: a - 2 b <= 3/End");
        assertSolved(ordered);
        assertTrue(ordered.out().contains("paired in the order"), ordered.out());
    }

    /** M = GGᵀ + S − Sᵀ is monotone, and q = w − Mx for a pair in which both are often 0. */
    @ParameterizedTest
    @CsvSource({"0,1", "2,1", "15,1", "15,1e6", "4,1e-6"})
    void theAnswerMeetsTheConditions(int rank, double unit) throws IOException {
        int n = 15;
        var random = new Random(rank);
        var m = new double[n][n + 1];
        for (int k = 0; k < rank + n; k++) {
            int[] g = random.ints(n, -2, 3).toArray();
            for (int p = 0; p < n * n; p++) {
                int i = p / n;
                int j = p % n;
                m[i][j] += k < rank ? g[i] * g[j] : (i == k - rank ? g[j] : 0) - (j == k - rank ? g[i] : 0);
            }
        }
        int[] planted = random.ints(n, -2, 3).toArray();
        var text = new StringJoiner("/");
        for (int i = 0; i < n; i++) {
            var line = new StringBuilder();
            m[i][n] = unit * Math.max(0, -planted[i]);
            for (int j = 0; j < n; j++) {
                m[i][n] -= unit * m[i][j] * Math.max(0, planted[j]);
                line.append(m[i][j]).append(',');
            }
            text.add(line.append(m[i][n]));
        }
        Run run = solve("random.csv", text.toString());
        assertEquals(0, run.code(), run.out());
        double[] x = numbers(run.objects().get(0), "value");
        for (int i = 0; i < n; i++) {
            double w = m[i][n];
            for (int j = 0; j < n; j++) {
                w += m[i][j] * x[j];
            }
            assertEquals(0, Math.min(x[i], w), 1e-7 * unit);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "a.csv! 1,-1,-1/-1,1,-1! 3! There is no solution",
                "a.csv! 1,3,-1/0,1,-1! 2! not monotone",
                "a.csv! 1,2/3,4! 2! a.csv:1: This row has 2 cells",
                "a.csv! 1,0,0,1/0,1,0,1! 2! a table of 2 rows needs 3",
                "a.csv! a,b,c,q/1,0,0,1/0,1,0,1! 2! a.csv:1: This row has 4 cells",
                "a.csv! 1,0,1/0,1,! 2! a.csv:2: This row has 2 cells",
                "a.csv! 1,0,1/0,one,1! 2! a.csv:2: Cell 2",
                "a.csv! 1,0,1/0,1,inf! 2! too large",
                "a.csv! a,a,q/1,0,1/0,1,1! 2! Two columns are named a",
                "a.csv! ,0,1,2/0,2,1,-4/1,-1,2,3! 2! The first cell is empty",
                "a.csv! a,b,q! 2! no rows",
                "a.csv! a,b,c/1,0,1/0,1,1! 2! header that ends in q",
                "a.lp! Minimize/ a/Subject To/ r: a + b >= 1/End! 2! 2 variables and 1 constraint",
                "a.lp! Minimize/ a/Subject To/ r: a = 1/End! 2! Constraint r",
                "a.lp! Minimize/ a/Subject To/ r: a >= 1/Bounds/ a <= 4/End! 2! Variable a"
            })
    void saysWhyThereIsNoAnswer(String name, String lines, int code, String words) throws IOException {
        Run run = solve(name, lines);
        JsonObject answer = run.objects().get(0);
        assertEquals(code, run.code(), run.out());
        assertTrue(answer.get("message").getAsString().contains(words), run.out());
    }

    @Test
    void aPointThatIsOnlyFeasibleIsNoSolution() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "2,1,-4\n-1,2,-3\n");
        Run run = Run.of(
                "lcp", file.toString(), "--set", "max-iterations=0", "--set", "presolve=off", "--set", "vertex=off");
        assertEquals(5, run.code(), run.out());
    }
}
