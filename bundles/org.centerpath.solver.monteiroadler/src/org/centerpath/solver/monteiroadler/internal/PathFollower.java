package org.centerpath.solver.monteiroadler.internal;

import java.util.Optional;
import java.util.function.Predicate;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.linalg.kkt.KktSystem;

/** Algorithm 3.1 on one augmented problem. */
record PathFollower(Augmentation augmentation, SolveContext context, Settings settings) {
    /** Iterates while the test of Step 1 says so and steps can be found, and returns the last iterate. */
    Iterate run(Predicate<Iterate> continuesFrom) {
        Problem problem = augmentation.problem();
        Step last = augmentation.start();
        KktSystem kkt = settings.newSystem(problem.matrix(), problem.hessian(), context);
        var newton = new NewtonSystem(problem, kkt, settings.scheme(), last.w());
        var choice = new StepChoice(newton, settings.muRule(), settings.theta());
        var log = new Log(augmentation, newton, context, settings.theta());
        log.add(last.w(), last);
        while (continuesFrom.test(last.w())) {
            newton.approximate(last.w());
            Optional<Step> next = choice.after(last);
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
