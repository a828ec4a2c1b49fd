package org.centerpath.solver.ellipsoid.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.interior.InteriorPoint;
import org.centerpath.linalg.interior.NewtonPlane;
import org.centerpath.linalg.interior.Potential;

/** Directions that keep the rows and are orthonormal in N, so that in their coordinates the ellipsoid is a sphere. */
final class Subspace {
    /**
     * On a linear program the Hessian is N less a rank-one term in c. So for every multiplier the solution of (3.4.1)
     * lies in the plane of N⁻¹c and N⁻¹g, the hard case too, and no trial of one costs a solve. On a convex quadratic
     * program the same plane, with Q + μN for N, holds Newton's step for Φ.
     */
    static final Span PLANE = (potential, plane) -> {
        var subspace = new Subspace(potential.point());
        subspace.add(plane.affine().x());
        subspace.add(plane.centring().x());
        return subspace;
    };

    /**
     * A direction whose new part is below this share of its length lies in the subspace, but for the error of a solve.
     */
    private static final double DEPENDENT = 1e-6;

    private final double[] weights;
    private final List<double[]> directions = new ArrayList<>();

    /** Chooses the subspace of an iteration. */
    @FunctionalInterface
    interface Span {
        Subspace of(Potential potential, NewtonPlane plane);
    }

    Subspace(InteriorPoint point) {
        weights = point.weights();
    }

    List<double[]> directions() {
        return directions;
    }

    /** Adds the part of a direction that is new, and says whether there was any. */
    boolean add(double[] direction) {
        Optional<double[]> part = newPart(direction);
        part.ifPresent(unit -> directions.add(unit));
        return part.isPresent();
    }

    /** The part of a direction that is orthogonal to the subspace, with length 1. Gram–Schmidt needs two passes. */
    Optional<double[]> newPart(double[] direction) {
        double[] rest = direction.clone();
        for (int pass = 0; pass < 2; pass++) {
            for (double[] known : directions) {
                Vectors.add(-dot(known, rest), known, rest);
            }
        }
        double length = Math.sqrt(dot(rest, rest));
        return length > DEPENDENT * Math.sqrt(dot(direction, direction))
                ? Optional.of(Vectors.scaled(1 / length, rest))
                : Optional.empty();
    }

    private double dot(double[] u, double[] v) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += u[j] * weights[j] * v[j];
        }
        return sum;
    }
}
