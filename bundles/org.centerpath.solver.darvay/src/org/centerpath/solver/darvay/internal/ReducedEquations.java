package org.centerpath.solver.darvay.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.kkt.KktSystem;

/**
 * What is left of system (7) once Δs is eliminated: a {@link KktSystem} K with D = s/x, factorised at one iterate, and
 * that iterate's primal and dual residuals p and d.
 */
final class ReducedEquations {
    /** The error of a solve may be worth this share of the gap, so solves grow more accurate as the gap closes. */
    private static final double FORCING = 1e-4;

    private final KktSystem kkt;
    private final double[] primal;
    private final double[] dual;
    private final double dualTolerance;
    private final double primalTolerance;

    /** @param dualUnit the size of y that counts as small, which is τ in the embedding */
    ReducedEquations(KktSystem kkt, PrimalDualTriple at, double dualUnit, double[] primal, double[] dual) {
        this.kkt = kkt;
        this.primal = primal;
        this.dual = dual;
        dualTolerance = FORCING * at.gap() / Vectors.norm(at.x());
        primalTolerance = FORCING * at.gap() / (dualUnit + Vectors.norm(at.y()));
        var d = new double[dual.length];
        Arrays.setAll(d, j -> at.s()[j] / at.x()[j]);
        kkt.factorize(d);
    }

    /** K⁻¹(ηd + f, ηp). */
    double[] solve(double eta, IntToDoubleFunction f) {
        int n = dual.length;
        var rhs = new double[n + primal.length];
        Arrays.setAll(rhs, k -> k < n ? eta * dual[k] + f.applyAsDouble(k) : eta * primal[k - n]);
        var solution = new double[rhs.length];
        kkt.solve(rhs, solution);
        kkt.refine(rhs, solution, dualTolerance, primalTolerance);
        return solution;
    }

    /** pᵀΔy − dᵀΔx. */
    double pairing(double[] xy) {
        double sum = -Vectors.dot(dual, xy);
        for (int i = 0; i < primal.length; i++) {
            sum += primal[i] * xy[dual.length + i];
        }
        return sum;
    }
}
