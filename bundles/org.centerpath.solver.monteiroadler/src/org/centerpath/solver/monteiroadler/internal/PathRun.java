package org.centerpath.solver.monteiroadler.internal;

import java.util.Optional;
import java.util.function.Predicate;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.linalg.kkt.KktSystem;

/** Algorithm 3.1 on one augmented problem. */
record AugmentedPath(Augmentation augmentation, SolveContext context, MonteiroAdlerSettings settings) {
    /** Iterates until the test of Step 1 fails or no step can be found, and returns the last iterate. */
    PrimalDualPoint run(Predicate<PrimalDualPoint> continuesFrom) {
        Problem problem = augmentation.problem();
        PathPoint last = augmentation.start();
        KktSystem kkt = settings.newSystem(problem.matrix(), problem.hessian(), context);
        var newton = new ApproximateNewtonSystem(problem, kkt, settings.scheme(), last.w());
        var choice = new MuSearch(newton, settings.muRule(), settings.theta());
        var log = new MonteiroAdlerLog(augmentation, newton, context, settings.theta());
        log.add(last.w(), last);
        while (continuesFrom.test(last.w())) {
            newton.approximate(last.w());
            Optional<PathPoint> next = choice.after(last);
            if (next.isEmpty()) {
                break;
            }
            log.add(last.w(), next.get());
            last = next.get();
        }
        log.summarise();
        return last.w();
    }
}
