package org.centerpath.solver.imai.internal;

import java.util.Arrays;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.interior.InteriorPoint;
import org.centerpath.linalg.interior.Potential;

/**
 * Solves (3.1) with no factorisation: by conjugate gradients in the coordinates of the basis, with the
 * {@link BasisHessian} as the preconditioner. The first iterate is the paper's approximate direction.
 */
final class BasisNewton {
    /** The residual falls by this factor, in the norm of the preconditioner. The line search makes up for the rest. */
    private static final double REDUCTION = 1e-6;

    /** Exact arithmetic would need one step for each dimension, but rounding errors delay conjugate gradients. */
    private static final int STEPS_PER_DIMENSION = 5;

    private final Potential penalty;
    private final BasisForm basis;
    private final Checkpoint checkpoint;
    private final int[] places;
    private final double[] units;
    private final double[] eta;

    BasisNewton(Potential penalty, BasisForm basis, Checkpoint checkpoint) {
        this.penalty = penalty;
        this.basis = basis;
        this.checkpoint = checkpoint;
        InteriorPoint point = penalty.point();
        places = basis.places();
        units = Arrays.stream(places)
                .map(place -> basis.variable(place))
                .mapToDouble(j -> point.nearSide(j) * point.slack(j, point.nearSide(j)))
                .toArray();
        eta = penalty.gradient();
    }

    /** ξ = −H⁻¹η. */
    double[] step() {
        double[] w = Vectors.scaled(1 / (penalty.q() * penalty.mu()), reduce(penalty.costs()));
        var preconditioner = new BasisHessian(w, penalty.point().inequalities());
        var xi = new double[places.length];
        double[] residual = Vectors.scaled(-1, reduce(eta));
        double[] direction = preconditioner.solve(residual);
        double size = Vectors.dot(residual, direction);
        double enough = REDUCTION * REDUCTION * size;
        for (int steps = 0; size > enough && steps < STEPS_PER_DIMENSION * xi.length; steps++) {
            checkpoint.check();
            double[] image = hessianTimes(direction);
            double length = size / Vectors.dot(direction, image);
            if (!(length > 0)) {
                return extend(steps == 0 ? direction : xi);
            }
            Vectors.add(length, direction, xi);
            Vectors.add(-length, image, residual);
            double[] next = preconditioner.solve(residual);
            double nextSize = Vectors.dot(residual, next);
            Vectors.add(nextSize / size, direction, next);
            direction = next;
            size = nextSize;
        }
        return extend(xi);
    }

    /** H = ∇²ln F + ηηᵀ. */
    private double[] hessianTimes(double[] v) {
        double[] full = extend(v);
        double[] product = penalty.hessianTimes(full);
        Vectors.add(Vectors.dot(eta, full), eta, product);
        return reduce(product);
    }

    private double[] extend(double[] v) {
        var values = new double[eta.length];
        for (int i = 0; i < places.length; i++) {
            values[places[i]] = units[i] * v[i];
        }
        return basis.extend(values);
    }

    private double[] reduce(double[] gradient) {
        double[] rates = basis.reduce(gradient);
        var v = new double[places.length];
        Arrays.setAll(v, i -> units[i] * rates[places[i]]);
        return v;
    }
}
