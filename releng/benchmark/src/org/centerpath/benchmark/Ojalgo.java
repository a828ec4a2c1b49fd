package org.centerpath.benchmark;

import java.util.ArrayList;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;

/** ojAlgo, with the solver that it picks itself. It does not report iterations. */
final class Ojalgo {
    private Ojalgo() {}

    static Answer solve(Problem problem, double limit) {
        ExpressionsBasedModel model = model(problem);
        model.options.time_abort = (long) (1000 * limit);
        long began = System.nanoTime();
        Optimisation.Result result = problem.sense() == Sense.MINIMIZE ? model.minimise() : model.maximise();
        double seconds = 1e-9 * (System.nanoTime() - began);
        Status status =
                switch (result.getState()) {
                    case OPTIMAL, DISTINCT -> Status.OPTIMAL;
                    case INFEASIBLE -> Status.INFEASIBLE;
                    case UNBOUNDED -> Status.UNBOUNDED;
                    default -> Status.FAILED;
                };
        return new Answer(status, result.toRawCopy1D(), 0, seconds);
    }

    private static ExpressionsBasedModel model(Problem problem) {
        var model = new ExpressionsBasedModel();
        var rows = new ArrayList<Expression>();
        for (int i = 0; i < problem.constraints(); i++) {
            rows.add(model.addExpression("r" + i));
            limit(rows.get(i), problem.rowBounds(), i);
        }
        for (int j = 0; j < problem.variables(); j++) {
            limit(model.addVariable("x" + j).weight(problem.cost(j)), problem.bounds(), j);
        }
        SparseMatrix a = problem.matrix();
        SparseMatrix q = problem.hessian();
        Expression quadratic = model.addExpression("quadratic").weight(0.5);
        for (int j = 0; j < problem.variables(); j++) {
            for (int k = a.begin(j); k < a.end(j); k++) {
                rows.get(a.row(k)).set(j, a.value(k));
            }
            for (int k = q.begin(j); k < q.end(j); k++) {
                quadratic.set(q.row(k), j, q.value(k));
            }
        }
        return model;
    }

    private static void limit(ModelEntity<?> entity, Bounds bounds, int index) {
        if (bounds.hasLower(index)) {
            entity.lower(bounds.lower(index));
        }
        if (bounds.hasUpper(index)) {
            entity.upper(bounds.upper(index));
        }
    }
}
