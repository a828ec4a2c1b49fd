package org.centerpath.solver.ellipsoid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.centerpath.core.Vectors;
import org.centerpath.solver.ellipsoid.internal.GammaSearch;
import org.centerpath.solver.ellipsoid.internal.MuBisection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Conditions (3.6.1) to (3.6.3), which make a step the global minimum over the ball. */
class SubproblemTest {
    /** What the gradient has along the eigenvector of the least eigenvalue. */
    enum Kind {
        CONVEX,
        INDEFINITE,
        HARD,
        NEARLY_HARD,
        SADDLE,
        SINGULAR
    }

    private static Subproblem draw(Kind kind, long seed) {
        var random = new Random(seed);
        int n = 2 + random.nextInt(6);
        double[] lambda = random.doubles(n, 0.1, 5).toArray();
        double[] h = random.doubles(n, -1, 1)
                .map(value -> value * Math.pow(10, seed % 4 - 2))
                .toArray();
        int least = random.nextInt(n);
        lambda[least] *= kind == Kind.CONVEX ? 1 : kind == Kind.SINGULAR ? 0 : -1;
        h[least] *= kind == Kind.HARD || kind == Kind.SINGULAR ? 0 : kind == Kind.NEARLY_HARD ? 1e-13 : 1;
        return new Subproblem(lambda, kind == Kind.SADDLE ? new double[n] : h, 0.1 + 0.8 * random.nextDouble());
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void bisectionOnMuIsExact(Kind kind) {
        for (int seed = 0; seed < 200; seed++) {
            assertConditions(draw(kind, seed), new MuBisection(), 1e-6);
        }
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void theSearchOnGammaIsExactForAnAcceptableLength(Kind kind) {
        for (int seed = 0; seed < 200; seed++) {
            assertConditions(draw(kind, seed), new GammaSearch(), 0.01);
        }
    }

    private static void assertConditions(Subproblem problem, TrustRegionSolver solver, double shortfall) {
        TrustRegionSolver.Step step = solver.solve(problem);
        double mu = step.multiplier();
        double r = problem.radius();
        double length = Vectors.norm(step.delta());
        double least = Arrays.stream(problem.eigenvalues()).min().orElseThrow();
        for (int i = 0; i < step.delta().length; i++) {
            assertEquals(-problem.gradient()[i], (problem.eigenvalues()[i] + mu) * step.delta()[i], 1e-6, "(3.6.1)");
        }
        assertTrue(length <= r * (1 + 1e-12) && (mu < 1e-12 || length >= (1 - shortfall) * r), "(3.6.2)");
        assertTrue(mu >= Math.max(0, -least), "(3.6.3)");
        assertTrue(problem.value(step.delta()) <= length * length * Math.min(0, least) / 2 + 1e-12, "Lemma 3.6.1");
    }
}
