package org.centerpath.runs;

import java.io.IOException;
import java.util.Optional;
import org.centerpath.core.Finding;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Solution;
import org.centerpath.core.Verdict;
import org.centerpath.core.Verifier;

/** The entry {@code result}. Activities, reduced costs and accuracy follow from the point, and are computed anew. */
final class ResultCodec {
    private ResultCodec() {}

    static void write(Result result, Encoder out) throws IOException {
        out.text(result.message());
        out.list(
                result.solution().map(solution -> solution.point()).stream().toList(),
                point -> out.numbers(point.x()).numbers(point.y()));
        out.list(result.certificate().stream().toList(), out::numbers);
        out.texts(result.warnings());
        out.list(
                result.findings(),
                finding -> out.text(finding.title()).text(finding.text()).texts(finding.names()));
    }

    static Result read(Decoder in, Problem problem, RunFile header) {
        RunSummary summary = header.summary();
        String message = in.text();
        Optional<Solution> solution = in.list(() -> new Point(in.numbers(), in.numbers())).stream()
                .findFirst()
                .map(point -> new Verifier(problem, 0).solution(point).orElseThrow());
        Optional<double[]> certificate = in.list(in::numbers).stream().findFirst();
        return new Result(
                problem,
                header.setup().solver(),
                new Verdict(summary.status(), message, solution, certificate),
                summary.iterations(),
                summary.seconds(),
                in.texts(),
                in.list(() -> new Finding(in.text(), in.text(), in.texts())));
    }
}
