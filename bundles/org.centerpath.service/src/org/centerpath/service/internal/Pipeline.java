package org.centerpath.service.internal;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.centerpath.core.Accuracy;
import org.centerpath.core.DualStart;
import org.centerpath.core.Options;
import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.core.Result;
import org.centerpath.core.Sense;
import org.centerpath.core.Solver;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Vectors;
import org.centerpath.core.Verdict;
import org.centerpath.core.Verifier;
import org.centerpath.linalg.convexity.Convexity;
import org.centerpath.presolve.Minimization;
import org.centerpath.presolve.Presolve;
import org.centerpath.service.SolveRequest;
import org.centerpath.service.SolverDescriptor;

/** One solve from end to end: classify, presolve, solve, postsolve, finish, verify. */
public final class Pipeline {
    private final SolverDescriptor descriptor;
    private final Solver solver;
    private final Problem problem;
    private final RootContext context;
    private final Finishing finishing;

    private Pipeline(InstalledSolver installed, Problem problem, RootContext context) {
        this.problem = problem;
        this.context = context;
        descriptor = installed.descriptor();
        solver = new GuardedSolver(installed, context.recorder().failures());
        finishing = new Finishing(problem, context, finishingMode(installed, context.request(), context.options()));
    }

    /** A solver that declares an option {@code vertex} of its own is finished as with {@code vertex=auto}. */
    private static Finishing.Mode finishingMode(InstalledSolver installed, SolveRequest request, Options options) {
        String vertex = installed.descriptor().options().contains(CommonOptions.VERTEX)
                ? options.text(CommonOptions.VERTEX.key())
                : CommonOptions.VERTEX.defaultValue();
        if (request.purpose() == SolveRequest.Purpose.BASIS || "on".equals(vertex)) {
            return Finishing.Mode.ALWAYS;
        }
        if ("off".equals(vertex) || !installed.allowsFinishing()) {
            return Finishing.Mode.NEVER;
        }
        return switch (request.purpose()) {
            case VALUES -> Finishing.Mode.IF_NEEDED_OR_SMALL;
            case EXACT_VALUES -> Finishing.Mode.IF_NEEDED_OR_QUICK;
            default -> Finishing.Mode.IF_NEEDED;
        };
    }

    public static Result solve(Catalog catalog, Problem problem, SolveRequest request) {
        var recorder = new SolveRecorder(request);
        Options options;
        try {
            options = checkedOptions(catalog, request);
            request.start().ifPresent(start -> checkStart(problem, start));
            request.dualStart().ifPresent(duals -> checkDualStart(problem, duals));
        } catch (StopException e) {
            return recorder.close(problem, Verdict.of(e.status(), e.reason()));
        }
        InstalledSolver installed = catalog.installed(request.solver()).orElseThrow();
        var attribution = new Attribution(installed);
        Supplier<Verdict> work = () -> {
            var verifier = new Verifier(problem, options.tolerance());
            int maxIterations = options.integer(CommonOptions.MAX_ITERATIONS);
            var context = new RootContext(catalog, request, options, verifier, recorder, attribution, maxIterations);
            return new Pipeline(installed, problem, context).run();
        };
        var supervisor = new Supervisor(attribution.name(), recorder.budget(), recorder.failures());
        boolean canStop =
                request.timeLimit().isPresent() || request.cancellation().isPresent();
        Verdict verdict = canStop ? supervisor.runDetached(work) : supervisor.run(work);
        return recorder.close(problem, recorder.failures().callersFault().orElse(attribution.applyTo(verdict)));
    }

    /**
     * The values of all the options of a request's solver.
     *
     * @throws StopException with status {@code invalid}, if the solver is not installed or a setting is wrong
     */
    public static Options checkedOptions(Catalog catalog, SolveRequest request) {
        SolverDescriptor solver = catalog.solver(request.solver())
                .orElseThrow(() -> new StopException(
                        Status.INVALID,
                        "There is no solver '" + request.solver() + "'. Installed: " + ids(catalog, any -> true)
                                + "."));
        try {
            return Options.of(solver.options(), request.settings());
        } catch (IllegalArgumentException e) {
            throw new StopException(Status.INVALID, "Solver " + request.solver() + ": " + e.getMessage());
        }
    }

    private static void checkStart(Problem problem, double[] start) {
        if (start.length != problem.variables() || !Double.isFinite(Vectors.normInf(start))) {
            throw new StopException(
                    Status.INVALID,
                    "The start needs a finite value for each of the " + problem.variables() + " variables.");
        }
    }

    private static void checkDualStart(Problem problem, DualStart start) {
        if (start.duals().length != problem.constraints() || start.reducedCosts().length != problem.variables()) {
            throw new StopException(
                    Status.INVALID,
                    "The start has " + start.duals().length + " duals and " + start.reducedCosts().length
                            + " reduced costs, but the model needs " + problem.constraints() + " and "
                            + problem.variables() + ".");
        }
    }

    private Verdict run() {
        context.check();
        context.beginPhase("classifying");
        Convexity convexity = Convexity.of(problem, context);
        if (!descriptor.kinds().contains(convexity.kind())) {
            return unsupported(convexity.kind());
        }
        Optional<Verdict> crossed = context.verifier().crossedBounds();
        if (crossed.isPresent()) {
            return crossed.get();
        }
        Verdict verdict = convexity == Convexity.NONCONVEX ? solveLocally() : solveConvex();
        if (convexity == Convexity.NEARLY_CONVEX) {
            verdict = allowForIndefiniteness(verdict);
        }
        finishing.warnAbout(verdict);
        return verdict;
    }

    /** A stationary point of a slightly indefinite problem is optimal only if that can be proved. */
    private Verdict allowForIndefiniteness(Verdict verdict) {
        context.warn("Q is slightly indefinite, by less than " + Convexity.DATA_SHIFT
                + " of its diagonal. It is taken for a convex one whose entries were rounded.");
        if (verdict.status() != Status.OPTIMAL
                || ConvexityLoss.isWithin(
                        context.tolerance(),
                        problem,
                        verdict.solution().orElseThrow(),
                        context.recorder().budget())) {
            return verdict;
        }
        return new Verdict(
                Status.LOCALLY_OPTIMAL,
                "The solution meets the optimality conditions, but Q is not quite convex, so a better one may exist.",
                verdict.solution(),
                Optional.empty());
    }

    private Verdict solveConvex() {
        boolean presolve = context.options().isOn(CommonOptions.PRESOLVE)
                && context.start().isEmpty();
        return presolve ? solvePresolved() : judge(solveAsGiven());
    }

    /** Presolve can cost accuracy, so after an inaccurate ending the problem is solved once more as given. */
    private Verdict solvePresolved() {
        context.beginPhase("presolving");
        var minimization = new Minimization(problem);
        Presolve presolve = Presolve.of(minimization.problem(), context);
        context.recorder().tell(listener -> listener.presolved(presolve.problem()));
        context.beginPhase("starting");
        Verdict first = judge(minimization.solve((original, inner) -> presolve.solve(solver, inner), context));
        if (first.status() != Status.INACCURATE || !isReduced(presolve.problem())) {
            return first;
        }
        context.warn("The presolved problem gave no verdict that holds, so it was solved again without presolve.");
        Verdict second = judge(solveAsGiven());
        return second.status().isVerdict() || error(second) < error(first)
                ? second
                : new Verdict(second.status(), second.message(), first.solution(), Optional.empty());
    }

    private boolean isReduced(Problem presolved) {
        return !presolved.matrix().equals(problem.matrix())
                || !presolved.rowBounds().equals(problem.rowBounds())
                || !presolved.bounds().equals(problem.bounds());
    }

    /** On a non-convex problem the optimality conditions also hold at a saddle, so the curvature is tested too. */
    private Verdict solveLocally() {
        Outcome outcome = solveAsGiven();
        Verdict verdict = context.verifier()
                .judge(
                        outcome instanceof Outcome.Optimal optimal
                                ? new Outcome.LocallyOptimal(optimal.point())
                                : outcome);
        if (verdict.status() == Status.LOCALLY_OPTIMAL
                && !Curvature.isNonNegative(
                        problem, verdict.solution().orElseThrow().point().x(), context)) {
            return new Verdict(
                    Status.INACCURATE,
                    "The solver stopped at a saddle point, which is no local optimum.",
                    verdict.solution(),
                    Optional.empty());
        }
        return verdict;
    }

    private Outcome solveAsGiven() {
        context.beginPhase("starting");
        return new Minimization(problem).solve(solver, context);
    }

    /** Verifies and finishes an outcome of a convex problem, on which a local optimum is a global one. */
    private Verdict judge(Outcome outcome) {
        Outcome claim = outcome instanceof Outcome.LocallyOptimal local ? new Outcome.Optimal(local.point()) : outcome;
        return finishing.apply(context.verifier().judge(claim));
    }

    private Verdict unsupported(ProblemKind kind) {
        String others = ids(context.catalog(), other -> other.kinds().contains(kind));
        String cause = kind == ProblemKind.NONCONVEX_QUADRATIC
                ? " (Q is not " + (problem.sense() == Sense.MINIMIZE ? "positive" : "negative") + " semidefinite)"
                : "";
        return Verdict.of(
                Status.UNSUPPORTED,
                "This is a " + kind.description() + cause + ", which " + descriptor.id()
                        + " does not take. Solvers that do: " + others + ".");
    }

    private static double error(Verdict verdict) {
        return verdict.solution()
                .map(solution -> solution.accuracy())
                .orElse(Accuracy.NONE)
                .worst();
    }

    private static String ids(Catalog catalog, Predicate<SolverDescriptor> filter) {
        String ids = catalog.solvers().stream()
                .filter(filter)
                .map(solver -> solver.id())
                .collect(Collectors.joining(", "));
        return ids.isEmpty() ? "none" : ids;
    }
}
