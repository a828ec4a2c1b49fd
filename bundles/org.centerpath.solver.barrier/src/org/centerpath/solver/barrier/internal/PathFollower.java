package org.centerpath.solver.barrier.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.StopException;
import org.centerpath.linalg.kkt.KktSystem;

/** The primal-dual iteration on a problem in {@link EqualityForm}. */
final class PathFollower {
    private final SolveContext context;
    private final BarrierSettings resources;
    private final BarrierProblem data;
    private final KktSystem kkt;
    private final Iterate iterate;
    private final Residuals residuals;
    private final Termination monitor;

    PathFollower(Problem problem, SolveContext context, BarrierSettings resources) {
        this.context = context;
        this.resources = resources;
        data = new BarrierProblem(problem, resources.workers());
        context.beginPhase("ordering");
        kkt = resources.newSystem(data, context);
        iterate = new Iterate(data);
        residuals = new Residuals(data, kkt.transposed(), resources.workers());
        monitor = new Termination(data, iterate, residuals, context);
    }

    /**
     * Iterates to the end.
     *
     * @param search looks for a certificate; called at most once, when it seems that there is no optimum
     */
    Outcome run(Supplier<Optional<Outcome>> search) {
        context.beginPhase("factorising");
        try {
            new StartingPoint(data, kkt, iterate).place();
        } catch (StopException e) {
            return new Outcome.Undecided(e.status(), e.reason(), Optional.empty());
        }
        try {
            return follow(search);
        } catch (StopException e) {
            return monitor.end(e.status(), e.reason());
        }
    }

    private Outcome follow(Supplier<Optional<Outcome>> search) {
        var newton = new NewtonSystem(data, iterate, residuals, kkt);
        var directions = new PredictorCorrector(
                data, iterate, residuals, newton, resources.correctors(kkt), context.tolerance());
        Formulation formulation = new InfeasibleStart(data, iterate, residuals);
        Step step = Step.NONE;
        while (true) {
            residuals.update(iterate);
            context.report(residuals.progress(step), iterate::snapshot);
            Optional<Outcome> end = monitor.observe(search);
            if (end.isEmpty()) {
                newton.observe(step);
                newton.factorize();
                end = monitor.suspectsInfeasibility() ? projectedCertificate() : end;
            }
            if (end.isPresent()) {
                return end.get();
            }
            if (monitor.callsForEmbedding()) {
                formulation = new Embedding(data, iterate, residuals, newton);
            }
            step = formulation.move(directions.direction(formulation));
        }
    }

    private Optional<Outcome> projectedCertificate() {
        return new FarkasProjection(data, iterate, kkt).multipliers().flatMap(y -> monitor.infeasibility(y));
    }
}
