package org.centerpath.solver.ellipsoid.internal;

import java.util.Arrays;
import java.util.List;
import org.centerpath.core.Vectors;
import org.centerpath.linalg.interior.Potential;
import org.centerpath.solver.ellipsoid.Subproblem;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.EigenOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The quadratic approximation of Φ on a subspace, in the eigenvectors of its Hessian there. */
final class QuadraticModel {
    private final List<double[]> directions;
    private final int variables;
    private final DMatrixRMaj eigenvectors;
    private final double[] eigenvalues;
    private final DMatrixRMaj gradient;

    QuadraticModel(Potential potential, Subspace subspace) {
        directions = subspace.directions();
        variables = potential.costs().length;
        int size = directions.size();
        double[] h = potential.gradient();
        var slopes = new DMatrixRMaj(size, 1);
        var hessian = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            slopes.set(i, Vectors.dot(h, directions.get(i)));
            double[] image = potential.hessianTimes(directions.get(i));
            for (int j = 0; j <= i; j++) {
                hessian.set(i, j, Vectors.dot(image, directions.get(j)));
                hessian.set(j, i, hessian.get(i, j));
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        boolean isSolved = size > 0 && Double.isFinite(Vectors.normInf(hessian.data)) && eigen.decompose(hessian);
        eigenvectors = isSolved ? EigenOps_DDRM.createMatrixV(eigen) : new DMatrixRMaj(size, size);
        eigenvalues = new double[size];
        Arrays.setAll(eigenvalues, i -> isSolved ? eigen.getEigenvalue(i).real : Double.NaN);
        gradient = CommonOps_DDRM.multTransA(eigenvectors, slopes, new DMatrixRMaj(size, 1));
    }

    /** Whether the decomposition succeeded with no overflow. */
    boolean isFinite() {
        return Double.isFinite(Vectors.norm(eigenvalues) + Vectors.norm(gradient.data));
    }

    Subproblem within(double radius) {
        return new Subproblem(eigenvalues.clone(), gradient.data.clone(), radius);
    }

    /** The change in the variables that a solution of the subproblem stands for. */
    double[] direction(double[] delta) {
        DMatrixRMaj coordinates = CommonOps_DDRM.mult(eigenvectors, new DMatrixRMaj(delta), new DMatrixRMaj(0, 0));
        var direction = new double[variables];
        for (int i = 0; i < delta.length; i++) {
            Vectors.add(coordinates.get(i), directions.get(i), direction);
        }
        return direction;
    }
}
