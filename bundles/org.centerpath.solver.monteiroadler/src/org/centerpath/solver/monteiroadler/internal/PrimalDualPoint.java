package org.centerpath.solver.monteiroadler.internal;

import org.centerpath.core.Vectors;

/** A point w = (x, y, z), or a direction Δw. */
record PrimalDualPoint(double[] x, double[] y, double[] z) {
    /** g(w) = xᵀz. */
    double gap() {
        return Vectors.dot(x, z);
    }

    /** w − αΔw. */
    PrimalDualPoint minus(double alpha, PrimalDualPoint direction) {
        var next = new PrimalDualPoint(x.clone(), y.clone(), z.clone());
        Vectors.add(-alpha, direction.x, next.x);
        Vectors.add(-alpha, direction.y, next.y);
        Vectors.add(-alpha, direction.z, next.z);
        return next;
    }

    /** ‖XZe − μe‖/μ, and infinite for a point that is not interior. */
    double proximity(double mu) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            if (!(x[i] > 0 && z[i] > 0)) {
                return Double.POSITIVE_INFINITY;
            }
            double deviation = x[i] * z[i] / mu - 1;
            sum += deviation * deviation;
        }
        return Math.sqrt(sum);
    }

    /** The larger of ‖x̂ − x‖ₓ and ‖ẑ − z‖_z. */
    double relativeStepTo(PrimalDualPoint next) {
        return Math.max(distance(x, next.x), distance(z, next.z));
    }

    private static double distance(double[] from, double[] to) {
        double sum = 0;
        for (int i = 0; i < from.length; i++) {
            double change = to[i] / from[i] - 1;
            sum += change * change;
        }
        return Math.sqrt(sum);
    }
}
