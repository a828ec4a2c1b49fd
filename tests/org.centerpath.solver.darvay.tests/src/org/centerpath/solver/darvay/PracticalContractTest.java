package org.centerpath.solver.darvay;

import org.centerpath.service.SolveRequest;
import org.centerpath.testkit.SolverContract;

class PracticalContractTest extends SolverContract {
    @Override
    protected SolveRequest request() {
        return SolveRequest.of("darvay");
    }
}
