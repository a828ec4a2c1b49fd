package org.centerpath.solver.ellipsoid.internal;

import java.util.List;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.interior.Potential;
import org.centerpath.solver.ellipsoid.Subproblem;

/** The quadratic approximation of Φ on a subspace, in the eigenvectors of its Hessian there. */
final class QuadraticModel {
    private final List<double[]> directions;
    private final int variables;
    private final Eigenbasis basis;

    QuadraticModel(Potential potential, Subspace subspace) {
        directions = subspace.directions();
        variables = potential.costs().length;
        int size = directions.size();
        double[] h = potential.gradient();
        var slopes = new double[size];
        var hessian = new double[size * size];
        for (int i = 0; i < size; i++) {
            slopes[i] = Vectors.dot(h, directions.get(i));
            double[] image = potential.hessianTimes(directions.get(i));
            for (int j = 0; j <= i; j++) {
                hessian[i * size + j] = Vectors.dot(image, directions.get(j));
                hessian[j * size + i] = hessian[i * size + j];
            }
        }
        basis = new Eigenbasis(hessian, slopes);
    }

    /** Whether the decomposition succeeded with no overflow. */
    boolean isFinite() {
        return basis.isFinite();
    }

    Subproblem within(double radius) {
        return basis.within(radius);
    }

    /** The change in the variables that a solution of the subproblem stands for. */
    double[] direction(double[] delta) {
        double[] coordinates = basis.restore(delta);
        var direction = new double[variables];
        for (int i = 0; i < delta.length; i++) {
            Vectors.add(coordinates[i], directions.get(i), direction);
        }
        return direction;
    }
}
