package org.centerpath.solver.ellipsoid.internal;

import java.util.Arrays;
import org.centerpath.core.Vectors;
import org.centerpath.solver.ellipsoid.Subproblem;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.EigenOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The quadratic ½ΔᵀHΔ + hᵀΔ in the eigenvectors of H, where H is diagonal and a ball is still a ball. */
public final class Eigenbasis {
    private final DMatrixRMaj eigenvectors;
    private final double[] eigenvalues;
    private final double[] gradient;

    /** Decomposes a symmetric H, which is given row after row and is overwritten. */
    public Eigenbasis(double[] hessian, double[] h) {
        int size = h.length;
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        boolean isSolved = size > 0
                && Double.isFinite(Vectors.normInf(hessian))
                && eigen.decompose(DMatrixRMaj.wrap(size, size, hessian));
        eigenvectors = isSolved ? EigenOps_DDRM.createMatrixV(eigen) : new DMatrixRMaj(size, size);
        eigenvalues = new double[size];
        Arrays.setAll(eigenvalues, i -> isSolved ? eigen.getEigenvalue(i).real : Double.NaN);
        gradient = CommonOps_DDRM.multTransA(eigenvectors, new DMatrixRMaj(h), new DMatrixRMaj(size, 1)).data;
    }

    /** Whether the decomposition succeeded with no overflow. */
    public boolean isFinite() {
        return Double.isFinite(Vectors.norm(eigenvalues) + Vectors.norm(gradient));
    }

    public Subproblem within(double radius) {
        return new Subproblem(eigenvalues.clone(), gradient.clone(), radius);
    }

    /** A solution of the subproblem, in the coordinates in which H was given. */
    public double[] restore(double[] delta) {
        return CommonOps_DDRM.mult(eigenvectors, new DMatrixRMaj(delta), new DMatrixRMaj(delta.length, 1)).data;
    }
}
