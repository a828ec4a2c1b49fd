package org.centerpath.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.centerpath.core.OptionSpec;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.core.Verdict;
import org.centerpath.core.Verifier;
import org.junit.jupiter.api.Test;

class ReportsTest {
    private static final Attempt OPTIMAL = Samples.attempt(Samples.problem(), "a (mode=paper)", 3, 1);

    @Test
    void aLabelHasOnlyTheOptionsThatDifferFromTheDefaults() {
        List<OptionSpec> declared = List.of(
                new OptionSpec("tolerance", OptionSpec.Type.NUMBER, "1e-7", 0, 1, List.of(), ""),
                new OptionSpec("theta", OptionSpec.Type.NUMBER, "", 0, 1, List.of(), ""),
                new OptionSpec("presolve", OptionSpec.Type.BOOLEAN, "on", 0, 1, List.of(), ""));

        RunLabel plain = RunLabel.of("s", declared, Map.of("tolerance", "0.0000001", "presolve", "yes", "theta", ""));
        RunLabel changed = RunLabel.of("s", declared, Map.of("theta", "0.5", "presolve", "maybe"));

        assertEquals("s", plain.text());
        assertEquals(
                "#2 s (presolve=maybe, theta=0.5, threads=1)",
                changed.named("#2").with(Map.of("threads", "1")).text());
    }

    @Test
    void aReportIsDatedAndLabelledAndPutsTheSolutionFirst() throws IOException {
        for (Page report : List.of(Reports.of("m", OPTIMAL), Reports.comparing("m", List.of(OPTIMAL)))) {
            var out = new ByteArrayOutputStream();
            report.write(out);
            String page = out.toString(StandardCharsets.UTF_8);

            assertTrue(page.matches("(?s).*<time>\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d.*"));
            assertTrue(page.contains("<dd>a (mode=paper), 2 iterations"));
            int iterations = page.indexOf("<h3>" + OPTIMAL.trace().table().title());
            assertTrue(page.substring(0, iterations).contains("<h3>Variables"));
        }
    }

    @Test
    void aComparisonLeavesOutARunWithNoOptimum() {
        Attempt stopped = Samples.attempt(Samples.problem(), "b", 1, 1);
        var verdict = new Verdict(Status.CANCELLED, "", stopped.result().solution(), Optional.empty());
        var cancelled = new Result(Samples.problem(), "barrier", verdict, 2, 1, List.of(), List.of());

        var comparison = new Comparison(List.of(OPTIMAL, new Attempt(stopped.trace(), cancelled), OPTIMAL));

        assertEquals("The 2 solutions agree in every variable. Left out, with no optimum: b.", comparison.conclusion());
        assertEquals(3, comparison.runs().rows());
    }

    @Test
    void theWordsSayNothingTwiceAndNameNoLargestOfZeros() {
        Problem flat = Samples.problem().toDraft().costs(0, 0).build();
        Verdict verdict =
                new Verifier(flat, 1e-7).judge(new Outcome.Optimal(new Point(new double[] {3, 1}, new double[2])));
        var result = new Result(flat, "barrier", verdict, 2, 1, List.of(), List.of());

        assertEquals(new Summary.Line("Status", "optimal"), Summary.of(result).get(0));
        assertTrue(Narrative.of(result).endsWith("Of 2 constraints, 1 is binding, with a dual value of 0."));
    }
}
