package org.centerpath.verdict.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded awkward models against the exact {@link Oracle}. The property {@code centerpath.models} says how many. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OracleTest {
    private static final int MODELS = Integer.getInteger("centerpath.models", 480);
    private static final double OBJECTIVE_ERROR = 1e-6;

    /** An optimum of 0 has no digits to be right to, and is held to this. */
    private static final double ZERO_ERROR = 1e-10;

    private static final SolverService SERVICE = SolverService.create();

    private final List<Sample> samples = IntStream.range(0, MODELS)
            .parallel()
            .mapToObj(k -> Sample.of(Kind.values()[k % Kind.values().length], k / Kind.values().length))
            .toList();

    /** A model, and the answer to it as typed in decimals. */
    private record Sample(Kind kind, int seed, Problem problem, Oracle.Truth truth) {
        static Sample of(Kind kind, int seed) {
            Problem problem = kind.model(seed);
            return new Sample(kind, seed, problem, kind.truth(problem, Fraction::typed));
        }

        /** Rounding the decimals to doubles can itself move an optimum, so the answer to either model is right. */
        boolean refutes(Result result) {
            if (result.status() == Status.LOCALLY_OPTIMAL) {
                return kind != Kind.SLIGHTLY_INDEFINITE;
            }
            return differs(result, truth) && differs(result, kind.truth(problem, Fraction::held));
        }

        private static boolean differs(Result result, Oracle.Truth exact) {
            double error = Math.abs(result.objective().orElse(Double.NaN) - exact.objective());
            return result.status() != exact.status()
                    || error > OBJECTIVE_ERROR * Math.abs(exact.objective()) + ZERO_ERROR;
        }

        @Override
        public String toString() {
            return kind + " " + seed + " is " + truth;
        }
    }

    @Test
    void theModelsHaveEveryVerdict() {
        assertEquals(
                Set.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED),
                samples.stream().map(sample -> sample.truth.status()).collect(Collectors.toSet()));
    }

    /** The last column is the least share of the models that must get a verdict, of those that the solver takes. */
    @ParameterizedTest
    @CsvSource({
        "barrier,        vertex,   auto, 0.995",
        "barrier,        presolve, off,  0.995",
        "barrier,        vertex,   on,   0.995",
        "barrier,        vertex,   off,  0.9",
        "monteiro-adler, vertex,   auto, 0.5",
        "darvay,         vertex,   auto, 0.5",
        "imai,           vertex,   auto, 0.5",
        "ellipsoid,      vertex,   auto, 0.5"
    })
    void noVerdictIsWrong(String solver, String key, String value, double leastShare) {
        SolveRequest request = SolveRequest.of(solver).with(key, value).withThreads(1);
        List<Result> results = samples.parallelStream()
                .map(sample -> SERVICE.solve(sample.problem, request))
                .toList();
        List<String> wrong = IntStream.range(0, MODELS)
                .filter(k ->
                        results.get(k).status().isVerdict() && samples.get(k).refutes(results.get(k)))
                .mapToObj(k -> samples.get(k) + ", not " + results.get(k).status() + " "
                        + results.get(k).objective())
                .toList();
        long taken = results.stream()
                .filter(result -> result.status() != Status.UNSUPPORTED)
                .count();
        long decided =
                results.stream().filter(result -> result.status().isVerdict()).count();
        String score = "%s with %s=%s: %d models, %d verdicts, %d wrong"
                .formatted(solver, key, value, taken, decided, wrong.size());
        System.out.println(score);
        assertEquals(List.of(), wrong);
        assertTrue(taken > 0 && decided > leastShare * taken, score);
    }
}
