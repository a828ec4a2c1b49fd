package org.centerpath.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.centerpath.core.Incumbent;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Solver;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Vectors;
import org.centerpath.presolve.CertificateSearch;
import org.centerpath.presolve.EqualityForm;
import org.centerpath.presolve.Scaling;
import org.centerpath.presolve.StandardForm;
import org.centerpath.presolve.internal.PresolvedContext;

/**
 * Takes a method that needs a strictly interior start to a verdict on any model. The solver scales the model, gives it
 * equality rows, and runs the method on a {@link BigMProblem}, with larger constants each time they prove too small. If
 * they stay too small, the same method looks for a certificate.
 *
 * @param method iterates while its run {@link InteriorRun#continues continues}, or until it can make no step
 * @param boundOption the key of the option that holds a known bound on the optimum
 */
public record InteriorSolver(Consumer<InteriorRun> method, String boundOption) implements Solver {
    /** After this many runs a constant may be 10¹³ times the data, which leaves a double three digits for the data. */
    private static final int MOST_RUNS = 6;

    /** After this many runs, the lack of an optimum is likelier than constants that are too small. */
    private static final int RUNS_BEFORE_SEARCH = 2;

    /** A solver that reads the option {@code bound}. */
    public InteriorSolver(Consumer<InteriorRun> method) {
        this(method, "bound");
    }

    @Override
    public Outcome solve(Problem problem, SolveContext context) {
        // The standard form refuses a start that is not strictly interior, naming the row or bound.
        context.start().ifPresent(x -> new StandardForm(problem).transformStart(x));
        Optional<Problem> usersModel = context instanceof PresolvedContext ? Optional.empty() : Optional.of(problem);
        Solver searching = inEqualityForm((form, inner) -> {
            OptionalDouble bound = givenBound(inner);
            Outcome outcome = decide(form, inner, bound, usersModel, () -> searchForCertificate(form, inner));
            warnOfFalseBound(form, outcome, bound, inner);
            return outcome;
        });
        return new Scaling(problem).solve(searching, context);
    }

    private Optional<Outcome> searchForCertificate(Problem form, SolveContext context) {
        Solver plain = (auxiliary, inner) ->
                decide(auxiliary, inner, OptionalDouble.empty(), Optional.empty(), Optional::empty);
        return CertificateSearch.run(form, inEqualityForm(plain), context);
    }

    /** Runs the method with ever larger constants, and calls the search at most once. */
    private Outcome decide(
            Problem form,
            SolveContext context,
            OptionalDouble bound,
            Optional<Problem> usersModel,
            Supplier<Optional<Outcome>> search) {
        var incumbent = new Incumbent(context);
        var next = Optional.of(BigMProblem.of(form, context.start(), bound.isPresent()));
        Optional<Point> previous = Optional.empty();
        try {
            for (int runs = 1; runs <= MOST_RUNS && next.isPresent(); runs++) {
                context.check();
                var run = new InteriorRun(next.get(), context, bound, usersModel);
                try {
                    method.accept(run);
                } finally {
                    run.best().ifPresent(point -> incumbent.offer(point));
                }
                if (incumbent.isOptimal()) {
                    return incumbent.optimum();
                }
                next = run.nextProblem();
                Optional<Outcome> verdict = certificate(previous, run.last(), context);
                if (verdict.isEmpty() && (runs == RUNS_BEFORE_SEARCH || runs < RUNS_BEFORE_SEARCH && next.isEmpty())) {
                    verdict = search.get();
                }
                if (verdict.isPresent()) {
                    return verdict.get();
                }
                previous = Optional.of(run.last());
            }
        } catch (StopException e) {
            return incumbent.outcome(e.status(), e.reason());
        }
        return incumbent.outcome(
                Status.INACCURATE,
                next.isPresent()
                        ? "The artificial constants still bind at their largest, and no certificate was found."
                        : StallDetector.MESSAGE);
    }

    /** Under a large penalty y tends to a Farkas certificate, and as the box widens its optimum moves along a ray. */
    private static Optional<Outcome> certificate(Optional<Point> previous, Point last, SolveContext context) {
        var claims = new ArrayList<Outcome>(List.of(new Outcome.Infeasible(last.y())));
        if (previous.isPresent()) {
            double[] ray = last.x().clone();
            Vectors.add(-1, previous.get().x(), ray);
            claims.add(new Outcome.Unbounded(previous.get().x(), ray));
        }
        return claims.stream().filter(claim -> context.verifies(claim)).findFirst();
    }

    private OptionalDouble givenBound(SolveContext context) {
        double zero = context.userObjective(0);
        double unit = context.userObjective(1) - zero;
        return context.options().optionalNumber(boundOption).stream()
                .map(bound -> (bound - zero) / unit)
                .findFirst();
    }

    private void warnOfFalseBound(Problem form, Outcome outcome, OptionalDouble bound, SolveContext context) {
        if (bound.isPresent() && outcome instanceof Outcome.Optimal optimal) {
            double objective = form.objective(optimal.point().x());
            double excess = context.userObjective(bound.getAsDouble()) - context.userObjective(objective);
            if (objective < bound.getAsDouble()
                    && Math.abs(excess) > context.tolerance() * (1 + Math.abs(context.userObjective(objective)))) {
                context.warn("The option " + boundOption
                        + " is no bound: the solution's objective is better. It was set aside.");
            }
        }
    }

    private static Solver inEqualityForm(Solver solver) {
        return (problem, context) -> new EqualityForm(problem).solve(solver, context);
    }
}
