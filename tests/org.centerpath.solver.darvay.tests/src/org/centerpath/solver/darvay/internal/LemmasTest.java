package org.centerpath.solver.darvay.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.MinimumDegree;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.kkt.KktSystem;
import org.centerpath.presolve.StandardForm;
import org.centerpath.testkit.Planted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's lemmas at every iterate, from seeded starts that are off centre. */
class LemmasTest {
    private static final double ROUNDING = 1e-7;

    /** ε as a share of the first gap. */
    private static final double EPSILON = 1e-7;

    private static final PathEquation SQUARE_ROOT = new PathEquation(new SquareRoot(), true);

    private final Workers workers = new Workers(1);

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "3, 4", "4, 4", "5, 30", "6, 100"})
    void holdWithTheDefaultTheta(long seed, double spread) {
        SelfDualEmbedding embedding = embedding(seed);
        PrimalDualTriple start = start(embedding, seed, spread);
        KktSystem kkt = system(embedding);
        WeightedStep last = WeightedStep.of(0, 0, new PathWeights(start.v()), start);
        double bound = Math.ceil(2.5 * Math.sqrt(spread * start.pairs()) * Math.log(1 / EPSILON));
        assertEquals(spread, last.weights().spread(), ROUNDING);
        for (int k = 1; last.iterate().gap() > EPSILON * start.gap(); k++) {
            PrimalDualTriple at = last.iterate();
            last = new ThetaSearch(new EmbeddedNewtonSystem(embedding, kkt, at), SQUARE_ROOT, at, last.weights())
                    .shortStep()
                    .orElseThrow();
            double[] w = Vectors.scaled(Math.pow(1 - 1 / (5 * Math.sqrt(spread * start.pairs())), k), start.v());
            double sigma = sigma(at, w);
            double quadratic = sigma * sigma / (1 + Math.sqrt(1 - sigma * sigma));
            assertTrue(sigma <= 0.5, "Lemma 4.4");
            assertTrue(sigma(last.iterate(), w) <= quadratic + ROUNDING, "Lemmas 4.1 and 4.2");
            assertTrue(last.iterate().gap() <= Vectors.dot(w, w) * (1 + ROUNDING), "Lemma 4.3");
            assertTrue(k <= bound, "Theorem 4.6");
            assertFeasible(embedding, start, last.iterate());
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 10", "3, 1000"})
    void longStepsAreFullAndStayInTheNeighbourhood(long seed, double spread) {
        SelfDualEmbedding embedding = embedding(seed);
        PrimalDualTriple start = start(embedding, seed, spread);
        KktSystem kkt = system(embedding);
        WeightedStep last = WeightedStep.of(0, 0, new PathWeights(start.v()), start);
        double[] w = start.v();
        while (last.iterate().gap() > EPSILON * start.gap()) {
            PrimalDualTriple at = last.iterate();
            last = new ThetaSearch(new EmbeddedNewtonSystem(embedding, kkt, at), SQUARE_ROOT, at, last.weights())
                    .longStep(last.theta())
                    .orElseThrow();
            w = Vectors.scaled(1 - last.theta(), w);
            assertTrue(last.alpha() == 1 && last.theta() >= last.weights().defaultTheta() * (1 - ROUNDING));
            assertTrue(sigma(last.iterate(), w) <= 0.5 + ROUNDING);
            assertFeasible(embedding, start, last.iterate());
        }
    }

    @Test
    void theTargetOfTheSquareRootIsThatOfSystem16() {
        var at = new PrimalDualTriple(new double[] {4, 1}, new double[0], new double[] {9, 0.25});
        // 2v(w − v)
        assertArrayEquals(
                new double[] {2 * 6 * (5 - 6), 2 * 0.5 * (2 - 0.5)},
                SQUARE_ROOT.target(new PathWeights(new double[] {5, 2}), at),
                1e-12);
    }

    /** Each residual is ν times its first value, where ν is the share of the gap that is left. */
    private static void assertFeasible(SelfDualEmbedding embedding, PrimalDualTriple start, PrimalDualTriple at) {
        double nu = at.gap() / start.gap();
        assertArrayEquals(Vectors.scaled(nu, embedding.primalResidual(start)), embedding.primalResidual(at), ROUNDING);
        assertArrayEquals(Vectors.scaled(nu, embedding.dualResidual(start)), embedding.dualResidual(at), ROUNDING);
        assertEquals(nu * embedding.gapResidual(start), embedding.gapResidual(at), ROUNDING);
    }

    /** (13), written out afresh. It is NaN unless the point is interior. */
    private static double sigma(PrimalDualTriple at, double[] w) {
        double sum = 0;
        for (int j = 0; j < w.length; j++) {
            sum += Math.pow(w[j] - Math.sqrt(at.x()[j]) * Math.sqrt(at.s()[j]), 2);
        }
        return Math.sqrt(sum) / Arrays.stream(w).min().orElseThrow();
    }

    private static SelfDualEmbedding embedding(long seed) {
        return new SelfDualEmbedding(new StandardForm(
                        Planted.optimum(seed, Planted.Shape.linear(6, 10)).problem())
                .problem());
    }

    private static PrimalDualTriple start(SelfDualEmbedding embedding, long seed, double spread) {
        double[] x = new Random(seed)
                .doubles(embedding.problem().variables())
                .map(share -> Math.pow(spread, share))
                .toArray();
        x[0] = 1;
        x[1] = spread;
        PrimalDualTriple start = embedding.start(x);
        Arrays.fill(start.s(), 1);
        return start;
    }

    private KktSystem system(SelfDualEmbedding embedding) {
        Problem problem = embedding.problem();
        return new KktSystem(
                problem.matrix(), problem.hessian(), List.of(new MinimumDegree()), workers, Checkpoint.NONE);
    }
}
