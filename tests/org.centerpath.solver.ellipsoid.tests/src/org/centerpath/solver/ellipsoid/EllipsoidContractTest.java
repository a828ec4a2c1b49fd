package org.centerpath.solver.ellipsoid;

import org.centerpath.service.SolveRequest;
import org.centerpath.testkit.SolverContract;

/** The contract in practical mode. */
class EllipsoidContractTest extends SolverContract {
    @Override
    protected SolveRequest request() {
        return SolveRequest.of("ellipsoid");
    }
}
