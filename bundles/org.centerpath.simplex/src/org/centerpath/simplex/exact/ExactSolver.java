package org.centerpath.simplex.exact;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;

/** Solves a small convex problem in fractions. */
public final class ExactSolver {
    /** The largest complementarity problem that is tried. Its tableau is dense. */
    private static final int LARGEST = 600;

    private ExactSolver() {}

    /**
     * A claim, not yet verified.
     *
     * @param remainder what rounding to doubles left out of an optimal point
     * @param basis the basic variables of an optimal point, in which n + i stands for row i
     */
    public record Answer(Outcome outcome, Point remainder, Optional<BitSet> basis) {}

    /**
     * The answer, unless the problem is too large or its numbers grow too long.
     *
     * @param reading the exact number that each double of the data stands for
     */
    public static Optional<Answer> solve(Problem problem, DoubleFunction<BigDecimal> reading, Checkpoint checkpoint) {
        var form = new ComplementarityForm(problem, reading);
        if (form.size() > LARGEST) {
            return Optional.empty();
        }
        double sign = problem.sense().sign();
        return new Lemke(form.system(sign))
                .run(checkpoint)
                .flatMap(termination -> termination.isRay()
                        ? certificate(form, termination, checkpoint)
                        : Optional.of(optimum(form, termination, sign)));
    }

    private static Answer optimum(ComplementarityForm form, Lemke.Termination termination, double sign) {
        BigDecimal[] x = form.values(termination);
        BigDecimal[] y = form.multipliers(termination, sign);
        return new Answer(
                new Outcome.Optimal(new Point(rounded(x), rounded(y))),
                new Point(remainders(x), remainders(y)),
                Optional.of(form.basis(termination)));
    }

    /** A ray shows that there is no optimum. If a second run finds a feasible point, the objective falls along it. */
    private static Optional<Answer> certificate(
            ComplementarityForm form, Lemke.Termination ray, Checkpoint checkpoint) {
        return new Lemke(form.system(0)).run(checkpoint).map(feasibility -> {
            Outcome claim = feasibility.isRay()
                    ? new Outcome.Infeasible(rounded(form.multipliers(feasibility, 1)))
                    : new Outcome.Unbounded(rounded(form.values(feasibility)), rounded(form.values(ray)));
            return new Answer(claim, new Point(new double[0], new double[0]), Optional.empty());
        });
    }

    private static double[] rounded(BigDecimal[] values) {
        return Arrays.stream(values).mapToDouble(BigDecimal::doubleValue).toArray();
    }

    private static double[] remainders(BigDecimal[] values) {
        return Arrays.stream(values)
                .mapToDouble(value -> Double.isFinite(value.doubleValue())
                        ? value.subtract(new BigDecimal(value.doubleValue())).doubleValue()
                        : 0)
                .toArray();
    }
}
