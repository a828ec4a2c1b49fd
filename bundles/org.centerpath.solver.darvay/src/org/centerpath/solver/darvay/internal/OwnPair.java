package org.centerpath.solver.darvay.internal;

import java.util.Arrays;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.kkt.KktSystem;

/**
 * The paper's (P) and (D) themselves, for a strictly feasible start. System (7) is
 *
 * <pre>
 *   AΔx = b − Ax      AᵀΔy + Δs = c − Aᵀy − s      sΔx + xΔs = r
 * </pre>
 *
 * The first two right-hand sides are zero in the paper. Here they correct the rounding errors of earlier steps.
 */
record OwnPair(Problem problem) implements Formulation {
    @Override
    public String description() {
        return "your own primal and dual";
    }

    @Override
    public Linearisation linearise(KktSystem kkt, PrimalDualTriple at) {
        var equations = new ReducedEquations(kkt, at, 1, primalResidual(at), dualResidual(at));
        int n = at.pairs();
        return r -> {
            double[] xy = equations.solve(1, j -> -r[j] / at.x()[j]);
            var ds = new double[n];
            Arrays.setAll(ds, j -> (r[j] - at.s()[j] * xy[j]) / at.x()[j]);
            return new PrimalDualTriple(Arrays.copyOf(xy, n), Arrays.copyOfRange(xy, n, xy.length), ds);
        };
    }

    @Override
    public Point point(PrimalDualTriple at) {
        return new Point(at.x().clone(), at.y().clone());
    }

    @Override
    public Progress progress(PrimalDualTriple at) {
        double objective = problem.objective(at.x());
        return Progress.of(objective, objective - at.gap())
                .withResiduals(Vectors.normInf(primalResidual(at)), Vectors.normInf(dualResidual(at)))
                .withMu(at.gap() / at.pairs());
    }

    @Override
    public double gapBound(PrimalDualTriple start, double nu, PrimalDualTriple at) {
        return nu * start.gap();
    }

    @Override
    public boolean isSolved(PrimalDualTriple at) {
        return at.gap() < SOLVED * (1 + Math.abs(problem.objective(at.x())));
    }

    @Override
    public boolean suggestsInfeasibility(PrimalDualTriple at) {
        return false;
    }

    private double[] primalResidual(PrimalDualTriple at) {
        double[] r = problem.rowBounds().lowers();
        problem.matrix().addTimes(-1, at.x(), r);
        return r;
    }

    private double[] dualResidual(PrimalDualTriple at) {
        double[] r = problem.reducedCosts(new Point(at.x(), at.y()));
        Vectors.add(-1, at.s(), r);
        return r;
    }
}
