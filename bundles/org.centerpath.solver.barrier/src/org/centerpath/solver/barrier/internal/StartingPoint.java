package org.centerpath.solver.barrier.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.kkt.KktSystem;

/** Mehrotra's start: least-squares solutions of the primal and dual equations, shifted well inside the cone. */
final class StartingPoint {
    /** A bound this many times farther than the size of x is idle, and is left out of the shifts. */
    private static final double FAR = 1e3;

    /** The least shift. The data of the scaled problem are near 1. */
    private static final double LEAST_SHIFT = 1;

    /** The weight of a variable with no bound near. Its dual equation should hold, since no z can make up for it. */
    private static final double FREE_WEIGHT = 1e-2;

    private final BarrierProblem data;
    private final KktSystem kkt;
    private final Iterate at;

    StartingPoint(BarrierProblem data, KktSystem kkt, Iterate at) {
        this.data = data;
        this.kkt = kkt;
        this.at = at;
    }

    void place() {
        double far = FAR * (1 + Vectors.normInf(data.b));
        double[] weights = Vectors.filled(data.n, FREE_WEIGHT);
        for (int k = 0; k < data.terms; k++) {
            if (-data.sign[k] * data.bound[k] < far) {
                weights[data.variable[k]] = 1;
            }
        }
        kkt.factorize(weights);
        estimatePrimal();
        estimateDual();
        shift();
    }

    /** The solution of Ax = b nearest to the point of least norm within the bounds. */
    private void estimatePrimal() {
        Arrays.setAll(at.x, j -> data.problem.bounds().clamp(j, 0));
        double[] rows = data.b.clone();
        data.a.addTimes(-1, at.x, rows);
        var rhs = new double[data.n + data.m];
        System.arraycopy(rows, 0, rhs, data.n, data.m);
        Vectors.add(1, Arrays.copyOf(solve(rhs), data.n), at.x);
        Arrays.setAll(at.w, k -> data.distance(k, at.x));
    }

    /** The y that explains most of the gradient. The rest of the gradient goes to the z of the bounds. */
    private void estimateDual() {
        double[] gradient = data.c.clone();
        data.q.addTimes(1, at.x, gradient);
        System.arraycopy(solve(Arrays.copyOf(gradient, data.n + data.m)), data.n, at.y, 0, data.m);
        data.a.addTransposeTimes(-1, at.y, gradient);
        double far = far();
        for (int k = 0; k < data.terms; k++) {
            int j = data.variable[k];
            double z = data.sign[k] * gradient[j];
            double opposite = data.problem.bounds().side(j, -data.sign[k]);
            at.z[k] = data.sign[k] * (opposite - at.x[j]) < far ? Math.max(0, z) : z;
        }
    }

    /** The distance from x beyond which a bound is idle. */
    private double far() {
        return FAR * (1 + LEAST_SHIFT + Vectors.normInf(at.x));
    }

    private void shift() {
        double far = far();
        int[] near = IntStream.range(0, data.terms).filter(k -> at.w[k] < far).toArray();
        double primalShift = LEAST_SHIFT;
        double dualShift = LEAST_SHIFT;
        for (int k : near) {
            primalShift = Math.max(primalShift, -1.5 * at.w[k]);
            dualShift = Math.max(dualShift, -1.5 * at.z[k]);
        }
        double products = 0;
        double primalSum = 0;
        double dualSum = 0;
        for (int k : near) {
            products += (at.w[k] + primalShift) * (at.z[k] + dualShift);
            primalSum += at.w[k] + primalShift;
            dualSum += at.z[k] + dualShift;
        }
        var isNear = new boolean[data.terms];
        double sum = 0;
        for (int k : near) {
            at.w[k] += primalShift + 0.5 * products / dualSum;
            at.z[k] += dualShift + 0.5 * products / primalSum;
            sum += at.w[k] * at.z[k];
            isNear[k] = true;
        }
        double mu = near.length == 0 ? 1 : sum / near.length;
        for (int k = 0; k < data.terms; k++) {
            at.z[k] = isNear[k] ? at.z[k] : mu / at.w[k];
        }
    }

    private double[] solve(double[] rhs) {
        var solution = new double[rhs.length];
        kkt.solve(rhs, solution);
        return solution;
    }
}
