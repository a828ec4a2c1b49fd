package org.centerpath.solver.ellipsoid;

import org.centerpath.service.SolveRequest;
import org.centerpath.testkit.SolverContract;

/** The contract in paper mode, with the other solver of the subproblem. */
class PaperContractTest extends SolverContract {
    @Override
    protected SolveRequest request() {
        return SolveRequest.of("ellipsoid").with("mode", "paper").with("trust-region", "gamma-search");
    }
}
