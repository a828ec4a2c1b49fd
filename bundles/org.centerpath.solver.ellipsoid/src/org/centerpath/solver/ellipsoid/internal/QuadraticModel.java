package org.centerpath.solver.ellipsoid.internal;

import java.util.Arrays;
import java.util.List;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.interior.Potential;
import org.centerpath.solver.ellipsoid.Subproblem;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The quadratic approximation of Φ on a subspace, in the eigenvectors of its Hessian there. */
final class QuadraticModel {
    private final List<double[]> directions;
    private final int variables;
    private final double[][] eigenvectors;
    private final double[] eigenvalues;
    private final double[] gradient;

    QuadraticModel(Potential potential, Subspace subspace) {
        directions = subspace.directions();
        variables = potential.costs().length;
        int size = directions.size();
        double[] h = potential.gradient();
        double[] slopes =
                directions.stream().mapToDouble(d -> Vectors.dot(h, d)).toArray();
        var hessian = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            double[] image = potential.hessianTimes(directions.get(i));
            for (int j = 0; j <= i; j++) {
                hessian.set(i, j, Vectors.dot(image, directions.get(j)));
                hessian.set(j, i, hessian.get(i, j));
            }
        }
        eigenvectors = new double[size][];
        eigenvalues = Vectors.filled(size, Double.NaN);
        gradient = new double[size];
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (size > 0 && Double.isFinite(Vectors.normInf(hessian.data)) && eigen.decompose(hessian)) {
            Arrays.setAll(eigenvectors, i -> eigen.getEigenVector(i).data);
            Arrays.setAll(eigenvalues, i -> eigen.getEigenvalue(i).real);
            Arrays.setAll(gradient, i -> Vectors.dot(eigenvectors[i], slopes));
        }
    }

    /** Whether the numbers held up. */
    boolean isFinite() {
        return Double.isFinite(Vectors.norm(eigenvalues) + Vectors.norm(gradient));
    }

    Subproblem within(double radius) {
        return new Subproblem(eigenvalues.clone(), gradient.clone(), radius);
    }

    /** The change in the variables that a solution of the subproblem stands for. */
    double[] direction(double[] delta) {
        var coordinates = new double[delta.length];
        for (int i = 0; i < delta.length; i++) {
            Vectors.add(delta[i], eigenvectors[i], coordinates);
        }
        var direction = new double[variables];
        for (int i = 0; i < delta.length; i++) {
            Vectors.add(coordinates[i], directions.get(i), direction);
        }
        return direction;
    }
}
