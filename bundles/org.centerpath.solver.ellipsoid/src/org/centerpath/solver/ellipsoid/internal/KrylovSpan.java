package org.centerpath.solver.ellipsoid.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.interior.Metric;
import org.centerpath.linalg.interior.NewtonPlane;
import org.centerpath.linalg.interior.Potential;

/**
 * The subspace for a non-convex problem: a Krylov space of K⁻¹∇²Φ, where K is the convexified Hessian that was
 * factorised. The most negative curvature soon shows in such a space. The space grows from the Newton plane and from a
 * random direction, since the gradient at a saddle shows no way out. On a small problem it is the whole space.
 */
final class KrylovSpan implements Subspace.Span {
    /** Each direction costs two solves or more in every iteration, so their number is capped. */
    private static final int MAX_DIMENSION = 40;

    /** A direction that misses the rows by more than this share of its size is only the error of a solve. */
    private static final double LEAK = 1e-9;

    private final Metric metric;
    private final Random random = new Random(1);

    KrylovSpan(Metric metric) {
        this.metric = metric;
    }

    @Override
    public Subspace of(Potential potential, NewtonPlane plane) {
        var subspace = new Subspace(potential.point());
        List<double[]> directions = subspace.directions();
        extend(subspace, potential, plane.affine().plus(1, plane.centring()).x());
        extend(subspace, potential, plane.affine().x());
        extend(subspace, potential, randomDirection(potential));
        for (int next = 0; next < directions.size() && directions.size() < MAX_DIMENSION; next++) {
            double[] image = Vectors.scaled(plane.mu(), potential.hessianTimes(directions.get(next)));
            if (!extend(subspace, potential, metric.descent(image).x())) {
                extend(subspace, potential, randomDirection(potential));
            }
        }
        return subspace;
    }

    /** Orthogonalising magnifies the error in AΔ = 0, so the new part is projected once more. */
    private boolean extend(Subspace subspace, Potential potential, double[] direction) {
        SparseMatrix a = potential.point().problem().matrix();
        return subspace.newPart(direction)
                .map(part -> metric.projected(part))
                .flatMap(part -> subspace.newPart(part))
                .filter(part -> Vectors.normInf(a.times(part)) <= LEAK * Vectors.normInf(part))
                .map(part -> subspace.add(part))
                .orElse(false);
    }

    private double[] randomDirection(Potential potential) {
        double[] weights = potential.point().weights();
        SparseMatrix q = potential.point().problem().hessian();
        double mu = potential.mu();
        var push = new double[weights.length];
        Arrays.setAll(
                push,
                j -> random.nextGaussian() * Math.sqrt(mu * (mu * weights[j] + (q.count(j) > 0 ? q.largest() : 0))));
        return metric.descent(push).x();
    }
}
