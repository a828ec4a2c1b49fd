package com.example.affine;

import java.util.Arrays;
import java.util.List;
import org.centerpath.core.Accuracy;
import org.centerpath.core.Incumbent;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Solver;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Triplets;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.MinimumDegree;
import org.centerpath.linalg.Workers;
import org.centerpath.linalg.kkt.KktSystem;
import org.centerpath.presolve.CertificateSearch;
import org.centerpath.presolve.Scaling;
import org.centerpath.presolve.StandardForm;

/**
 * Dikin's affine scaling for min cᵀx subject to Ax = b, x ≥ 0. Each step goes towards the least objective over the
 * ellipsoid ‖X⁻¹Δx‖ ≤ 1 around the iterate, and a fixed share of the way to the boundary. An artificial variable with
 * a high cost makes the start feasible.
 */
public final class AffineScaling implements Solver {
    /** The steps with no better point after which the method gives up. */
    private static final int PATIENCE = 50;

    /** The size of the start, relative to the right-hand side. */
    private static final double START = 10;

    /** The cost of the artificial variable, relative to the other costs and the start. */
    private static final double PENALTY = 1e3;

    @Override
    public Outcome solve(Problem problem, SolveContext context) {
        return new Scaling(problem).solve(AffineScaling::decide, context);
    }

    /** The method only finds optima. Where there is none, it solves two problems whose optima are the proof. */
    private static Outcome decide(Problem problem, SolveContext context) {
        Solver method = (any, inner) -> new StandardForm(any).solve(AffineScaling::descend, inner);
        Outcome outcome = method.solve(problem, context);
        return outcome instanceof Outcome.Undecided undecided && undecided.status() == Status.INACCURATE
                ? CertificateSearch.run(problem, method, context).orElse(outcome)
                : outcome;
    }

    private static Outcome descend(Problem lp, SolveContext context) {
        int n = lp.variables();
        int m = lp.constraints();
        double share = context.options().number("step");
        double[] b = lp.rowBounds().lowers();
        double[] x = Vectors.filled(n + 1, START * (1 + Vectors.normInf(b)));
        x[n] = 1;
        SparseMatrix a = withArtificial(lp.matrix(), residual(lp.matrix(), b, x));
        var y = new double[m];
        double[] s = Arrays.copyOf(lp.costs(), n + 1);
        s[n] = PENALTY * x[0] * (1 + Vectors.normInf(s));
        var best = new Incumbent(context);
        try (var workers = new Workers(context.threads())) {
            var kkt = new KktSystem(a, SparseMatrix.zero(n + 1, n + 1), List.of(new MinimumDegree()), workers, context);
            for (int k = 0, lastGain = 0; k - lastGain < PATIENCE; k++) {
                // With s = c − Aᵀy: Δy = (AX²Aᵀ)⁻¹AX²s improves the duals, and Δx = −X²(s − AᵀΔy) keeps Ax as it is.
                kkt.factorize(Arrays.stream(x).map(value -> 1 / (value * value)).toArray());
                double[] descent = solve(kkt, s, new double[m]);
                double[] dy = Arrays.copyOfRange(descent, n + 1, descent.length);
                Vectors.add(1, dy, y);
                a.addTransposeTimes(-1, dy, s);
                var point = new Point(Arrays.copyOf(x, n), y.clone());

                double before = best.error();
                Accuracy accuracy = best.offer(point);
                lastGain = best.error() < before ? k : lastGain;
                context.report(
                        Progress.of(lp.objective(point.x()), lp.constant() + Vectors.dot(b, point.y()))
                                .withResiduals(accuracy.primalResidual(), accuracy.dualResidual())
                                .withColumn("artificial", x[n]),
                        () -> point);
                if (best.isOptimal()) {
                    return best.optimum();
                }

                move(x, descent, share, Double.POSITIVE_INFINITY);
                // Long steps magnify rounding. Δx = X²Aᵀ(AX²Aᵀ)⁻¹(b − Ax) is the shortest way back to Ax = b.
                move(x, solve(kkt, new double[n + 1], residual(a, b, x)), share, 1);
            }
        } catch (StopException stop) {
            return best.outcome(stop.status(), stop.reason());
        }
        return best.outcome(Status.INACCURATE, "The iterates stopped improving.");
    }

    private static SparseMatrix withArtificial(SparseMatrix a, double[] column) {
        return new Triplets()
                .add(0, 0, a)
                .add(0, a.columns(), SparseMatrix.of(column).transpose())
                .toMatrix(a.rows(), a.columns() + 1);
    }

    /** b − Ax. */
    private static double[] residual(SparseMatrix a, double[] b, double[] x) {
        double[] residual = b.clone();
        a.addTimes(-1, x, residual);
        return residual;
    }

    /** The (Δx, y) with −X⁻²Δx + Aᵀy = f and AΔx = g. */
    private static double[] solve(KktSystem kkt, double[] f, double[] g) {
        double[] rhs = Arrays.copyOf(f, f.length + g.length);
        System.arraycopy(g, 0, rhs, f.length, g.length);
        var solution = new double[rhs.length];
        kkt.solve(rhs, solution);
        kkt.refine(rhs, solution, 1e-14, 1e-14);
        return solution;
    }

    /** Steps so that no xⱼ changes by more than a share of itself. */
    private static void move(double[] x, double[] direction, double share, double longest) {
        double reach = 0;
        for (int j = 0; j < x.length; j++) {
            reach = Math.max(reach, Math.abs(direction[j]) / x[j]);
        }
        double length = reach > 0 ? Math.min(longest, share / reach) : 0;
        Arrays.setAll(x, j -> x[j] + length * direction[j]);
    }
}
