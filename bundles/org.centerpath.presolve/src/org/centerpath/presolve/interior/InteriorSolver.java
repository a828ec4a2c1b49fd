package org.centerpath.presolve.interior;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.centerpath.core.Bounds;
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

/**
 * Takes an {@link InteriorMethod} to a verdict on any model. It scales the model, gives it equality rows and an
 * {@link Enclosure}, and runs the method again with larger constants while they bind. If they go on binding, the same
 * method looks for a certificate.
 *
 * <p>It reads the option {@code bound}.
 */
public final class InteriorSolver implements Solver {
    private static final int ROUNDS = 6;

    /** Constants that still bind after this many runs raise the suspicion that there is no optimum. */
    private static final int SUSPECT = 2;

    private final InteriorMethod method;

    public InteriorSolver(InteriorMethod method) {
        this.method = method;
    }

    @Override
    public Outcome solve(Problem problem, SolveContext context) {
        // The standard form refuses a start that is not strictly interior, naming the row or bound.
        context.start().ifPresent(x -> new StandardForm(problem).transformStart(x));
        // The service does not presolve a model that comes with a start.
        boolean isPresolved =
                context.options().isOn("presolve") && context.start().isEmpty();
        Optional<Limits> limits = isPresolved ? Optional.empty() : Optional.of(new Limits(problem));
        Solver searching = inEqualityForm((form, inner) -> {
            var brief = new Course.Brief(givenBound(inner), limits);
            Outcome outcome = widen(form, inner, brief, () -> search(form, inner));
            checkBound(form, outcome, brief.bound(), inner);
            return outcome;
        });
        return new Scaling(problem).solve(searching, context);
    }

    /** The point nearest to 0 that is at least this deep inside each pair of bounds, or else midway between them. */
    public static double[] inside(Bounds bounds, double depth) {
        var x = new double[bounds.size()];
        for (int j = 0; j < x.length; j++) {
            double margin = Math.min(depth, (bounds.upper(j) - bounds.lower(j)) / 2);
            x[j] = Math.max(bounds.lower(j) + margin, Math.min(bounds.upper(j) - margin, 0));
        }
        return x;
    }

    private Optional<Outcome> search(Problem form, SolveContext context) {
        var brief = new Course.Brief(OptionalDouble.empty(), Optional.empty());
        Solver plain = inEqualityForm((auxiliary, inner) -> widen(auxiliary, inner, brief, Optional::empty));
        return CertificateSearch.run(form, plain, context);
    }

    /** Runs the method in ever wider enclosures, and calls the search at most once. */
    private Outcome widen(Problem form, SolveContext context, Course.Brief brief, Supplier<Optional<Outcome>> search) {
        var incumbent = new Incumbent(context);
        var next = Optional.of(Enclosure.of(form, context.start(), brief.bound().isPresent()));
        Optional<Point> previous = Optional.empty();
        try {
            for (int round = 1; round <= ROUNDS && next.isPresent(); round++) {
                Round result = run(next.get(), context, brief);
                result.outcome.anyPoint().ifPresent(point -> incumbent.offer(point));
                if (result.outcome instanceof Outcome.Undecided end && end.status() != Status.INACCURATE) {
                    return incumbent.outcome(end.status(), end.reason());
                }
                if (incumbent.isOptimal()) {
                    return incumbent.optimum();
                }
                next = next.get().after(result.strain);
                Optional<Outcome> verdict = certificate(previous, result.last, context);
                if (verdict.isEmpty() && (round == SUSPECT || round < SUSPECT && next.isEmpty())) {
                    verdict = search.get();
                }
                if (verdict.isPresent()) {
                    return verdict.get();
                }
                previous = Optional.of(result.last);
            }
        } catch (StopException e) {
            return incumbent.outcome(e.status(), e.reason());
        }
        return incumbent.outcome(
                Status.INACCURATE,
                next.isPresent()
                        ? "The artificial constants still bind at their largest, and no certificate was found."
                        : "The iterates stopped improving before they reached the tolerance.");
    }

    private record Round(Outcome outcome, Point last, Enclosure.Strain strain) {}

    private Round run(Enclosure enclosure, SolveContext context, Course.Brief brief) {
        var courses = new ArrayList<Course>();
        Outcome outcome = enclosure.solve(
                (enclosed, inner) -> {
                    courses.add(new Course(enclosure, inner, brief));
                    return courses.get(0).follow(method);
                },
                context);
        Course course = courses.get(0);
        return new Round(outcome, enclosure.restorePoint(course.last()), course.strain());
    }

    /** Under a large penalty the multipliers tend to Farkas', and as the box widens its optimum moves along a ray. */
    private static Optional<Outcome> certificate(Optional<Point> previous, Point last, SolveContext context) {
        var claims = new ArrayList<Outcome>(List.of(new Outcome.Infeasible(last.y())));
        if (previous.isPresent()) {
            double[] ray = last.x().clone();
            Vectors.add(-1, previous.get().x(), ray);
            claims.add(new Outcome.Unbounded(previous.get().x(), ray));
        }
        return claims.stream().filter(claim -> context.verifies(claim)).findFirst();
    }

    private static OptionalDouble givenBound(SolveContext context) {
        double zero = context.userObjective(0);
        double unit = context.userObjective(1) - zero;
        return context.options().optionalNumber("bound").stream()
                .map(bound -> (bound - zero) / unit)
                .findFirst();
    }

    private static void checkBound(Problem form, Outcome outcome, OptionalDouble bound, SolveContext context) {
        if (bound.isPresent() && outcome instanceof Outcome.Optimal optimal) {
            double objective = form.objective(optimal.point().x());
            double excess = context.userObjective(bound.getAsDouble()) - context.userObjective(objective);
            if (objective < bound.getAsDouble()
                    && Math.abs(excess) > context.tolerance() * (1 + Math.abs(context.userObjective(objective)))) {
                context.warn("The option bound is no bound: the solution's objective is better. It was set aside.");
            }
        }
    }

    private static Solver inEqualityForm(Solver solver) {
        return (problem, context) -> new EqualityForm(problem).solve(solver, context);
    }
}
