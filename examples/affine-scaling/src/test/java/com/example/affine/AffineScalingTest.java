package com.example.affine;

import org.centerpath.service.SolveRequest;
import org.centerpath.testkit.SolverContract;

class AffineScalingTest extends SolverContract {
    @Override
    protected SolveRequest request() {
        return SolveRequest.of("affine");
    }
}
