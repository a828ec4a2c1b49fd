package org.centerpath.solver.monteiroadler.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Options;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.MinimumDegree;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.kkt.KktSystem;
import org.centerpath.presolve.Scaling;
import org.centerpath.presolve.StandardForm;
import org.centerpath.testkit.Planted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The papers' theorems at every iterate, computed afresh from the iterates of seeded problems. */
class TheoremsTest {
    /** ε as a share of μ₀. */
    private static final double EPSILON = 1e-11;

    private final Workers workers = new Workers(1);

    @ParameterizedTest(name = "seed {0}, quadratic {1}, the {2} paper's start, lazy {3}, {4}")
    @CsvSource({
        "1, false, LP, true, FIXED",
        "2, false, LP, false, FIXED",
        "3, false, QP, true, FIXED",
        "4, true, QP, true, FIXED",
        "5, true, QP, false, FIXED",
        "6, true, LP, true, FIXED",
        "7, false, LP, true, STEP_BOUND",
        "8, true, QP, false, STEP_BOUND"
    })
    void holdAtEveryIterate(long seed, boolean quadratic, String paper, boolean lazy, MuRule rule) {
        Augmentation augmentation = augmentation(seed, quadratic, paper);
        Problem problem = augmentation.problem();
        int n = problem.variables();
        PathPoint last = augmentation.start();
        var settings = new MonteiroAdlerSettings(
                Options.of(List.of(), Map.of()),
                lazy ? new LazyScheme() : new ExactScheme(),
                PathParameters.PUBLISHED,
                workers);
        var newton = new ApproximateNewtonSystem(augmentation, settings, Checkpoint.NONE);
        var choice = new MuSearch(newton, rule, PathParameters.PUBLISHED);
        double epsilon = EPSILON * last.mu();
        double bound = Math.ceil(Math.log(1.1 * n * last.mu() / epsilon) * Math.sqrt(n) / 0.1);
        assertNearThePath(problem, last);
        int k = 0;
        while (last.w().gap() > epsilon) {
            newton.approximate(last.w());
            PathPoint next = choice.after(last).orElseThrow();
            k++;
            double published = last.mu() * (1 - 0.1 / Math.sqrt(n));
            assertTrue(rule == MuRule.FIXED ? next.mu() == published : next.mu() <= published, "(4.4)");
            assertTrue(relativeStep(last.w().x(), next.w().x()) <= 0.28, "(4.5)");
            assertTrue(relativeStep(last.w().z(), next.w().z()) <= 0.28, "(4.6)");
            assertNearThePath(problem, next);
            assertTrue(k <= bound, "Proposition 4.1");
            assertTrue(!lazy || newton.changes() <= 4.5 * Math.sqrt(n) * k, "Corollary 5.1");
            last = next;
        }
        if (lazy && rule == MuRule.FIXED) {
            assertTrue(newton.factorisations() < k / 2, "Updates take the place of most factorisations");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void procedure51GivesTheInverseWithoutFactorising(boolean quadratic) {
        Problem problem = augmentation(1, quadratic, "QP").problem();
        int n = problem.variables();
        var random = new Random(1);
        double[] d = random.doubles(n, 0.1, 10).toArray();
        double[] rhs = problem.matrix().times(d);
        rhs = DoubleStream.concat(random.doubles(n), Arrays.stream(rhs)).toArray();
        var tolerance = new UpdatedInverse.Tolerance(1e-12, 1e-12);
        var updated = new UpdatedInverse(system(problem), n, problem.constraints());
        updated.moveTo(d);
        for (int k = 0; k < n; k++) {
            d[random.nextInt(n)] *= random.nextBoolean() ? 3 : 0.3;
            assertEquals(1, updated.moveTo(d));
            var fresh = new UpdatedInverse(system(problem), n, problem.constraints());
            fresh.moveTo(d);
            assertArrayEquals(
                    Arrays.copyOf(fresh.times(rhs, tolerance), n),
                    Arrays.copyOf(updated.times(rhs, tolerance), n),
                    1e-6);
        }
        assertEquals(1, updated.factorisations());
    }

    @Test
    void scheme51RenewsOnlyThePairsThatHaveDrifted() {
        double[] xTilde = {1, 1, 1};
        double[] zTilde = {2, 2, 2};
        new LazyScheme().approximate(new double[] {1.09, 0.89, 1.01}, new double[] {1.81, 2.1, 2.21}, xTilde, zTilde);
        assertArrayEquals(new double[] {1, 0.89, 1.01}, xTilde);
        assertArrayEquals(new double[] {2, 2.1, 2.21}, zTilde);
    }

    /** Theorem 4.1: w is in W, and statements (b) and (c) hold. */
    private static void assertNearThePath(Problem problem, PathPoint step) {
        PrimalDualPoint w = step.w();
        int n = w.x().length;
        assertTrue(IntStream.range(0, n).allMatch(j -> w.x()[j] > 0 && w.z()[j] > 0));
        assertArrayEquals(problem.rowBounds().lowers(), problem.matrix().times(w.x()), 1e-5 * Vectors.normInf(w.x()));
        assertArrayEquals(problem.reducedCosts(new Point(w.x(), w.y())), w.z(), 1e-5 * Vectors.normInf(w.z()));
        double[] f = Vectors.product(w.x(), w.z());
        assertTrue(Arrays.stream(f).sum() <= 1.1 * n * step.mu(), "(c)");
        Vectors.add(-step.mu(), Vectors.filled(n, 1), f);
        assertTrue(Vectors.norm(f) <= 0.1 * step.mu() * (1 + 1e-12), "(b)");
    }

    private static double relativeStep(double[] from, double[] to) {
        return Vectors.norm(IntStream.range(0, from.length)
                .mapToDouble(j -> to[j] / from[j] - 1)
                .toArray());
    }

    private static Augmentation augmentation(long seed, boolean quadratic, String paper) {
        Problem planted =
                Planted.optimum(seed, new Planted.Shape(6, 10, quadratic)).problem();
        Problem standard = new StandardForm(new Scaling(planted).problem()).problem();
        var constants = LargeConstants.of(standard);
        return "LP".equals(paper)
                ? Augmentation.ofLpPaper(standard, constants, 0.1)
                : Augmentation.ofQpPaper(standard, constants);
    }

    private KktSystem system(Problem form) {
        return new KktSystem(form.matrix(), form.hessian(), List.of(new MinimumDegree()), workers, Checkpoint.NONE);
    }
}
