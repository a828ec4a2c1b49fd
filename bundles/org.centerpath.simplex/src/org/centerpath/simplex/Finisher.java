package org.centerpath.simplex;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Finding;
import org.centerpath.core.Heap;
import org.centerpath.core.Outcome;
import org.centerpath.core.Problem;
import org.centerpath.core.Solution;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.core.Verdict;
import org.centerpath.core.Verifier;
import org.centerpath.core.text.Plurals;
import org.centerpath.simplex.exact.ExactSolver;

/**
 * Takes a point of a convex problem to an exact answer: by crossover for a linear program, and by polishing for a QP.
 * Where that leaves any error, a small problem is solved in exact arithmetic. The answer may be a certificate, since a
 * point within the tolerance does not show that an optimum exists. Every answer is verified on the problem itself.
 */
public final class Finisher {
    /** The simplex methods work to each of these in turn, in scaled units, until the model's own error is negligible. */
    private static final double[] TIGHTENING = {1e-9, 1e-11, 1e-13, 1e-15};

    /** The last tolerance to try, for a model that is infeasible by too little to prove. */
    private static final double LENIENT = 1e-7;

    /** An error up to this is explained by the rounding of the data, so no further method is tried. */
    private static final double NEGLIGIBLE = 1e-14;

    /** A polished point is kept if its error is below this, or no larger than that of the start. */
    private static final double POLISHED = 1e-12;

    /** Up to this many variables and rows, a polished point is worth polishing again in twice the precision. */
    private static final int CHEAP_PRECISION = 5000;

    private final Problem problem;
    private final Verifier verifier;
    private final Checkpoint checkpoint;
    private ProgressListener progress = (done, total) -> {};
    private Optional<Finish.Found> best = Optional.empty();

    /** Is told how many of crossover's pushes are done. */
    @FunctionalInterface
    public interface ProgressListener {
        void advance(int done, int total);
    }

    /** A finisher for one run. */
    public Finisher(Problem problem, double tolerance, Checkpoint checkpoint) {
        this.problem = problem;
        this.checkpoint = checkpoint;
        verifier = new Verifier(problem, tolerance);
    }

    public Finisher withProgress(ProgressListener listener) {
        progress = listener;
        return this;
    }

    static String methodFor(Problem problem) {
        return problem.isLinear() ? "Crossover" : "Polishing";
    }

    /** Starts from a point of any quality, or from none. A stop by the checkpoint is a failure, and is not thrown. */
    public Finish run(Optional<Solution> start) {
        Finish.Failed failure = Finish.Failed.noVertex(problem);
        try {
            boolean settled = problem.isLinear() ? crossOver(start) : polish(start) || provesInfeasible(start);
            if (!settled) {
                // Rounding decimals to doubles can empty a feasible set with no interior. Then the decimals are solved.
                solveExactly(BigDecimal::new, BigDecimal::valueOf);
            } else if (problem.isLinear()) {
                best.filter(found -> verifier.doubt(found.verdict(), 0).isPresent())
                        .ifPresent(this::compareWithExact);
            }
        } catch (StopException e) {
            failure = new Finish.Failed(methodFor(problem) + " did not finish. " + e.reason());
        } catch (OutOfMemoryError e) {
            failure = new Finish.Failed(methodFor(problem) + " ran out of memory. " + Heap.advice());
        }
        return best.isPresent() ? best.get() : failure;
    }

    private boolean crossOver(Optional<Solution> start) {
        var crossover = new Crossover(problem, verifier, checkpoint);
        start.ifPresent(solution -> crossover.push(solution, progress));
        for (double level : TIGHTENING) {
            if (!cleanUp(crossover, level)) {
                break;
            }
            if (error() <= NEGLIGIBLE) {
                return true;
            }
        }
        return best.isEmpty() && cleanUp(crossover, LENIENT) && error() <= NEGLIGIBLE;
    }

    /** Runs the simplex methods to a tolerance, and tells whether they reached an end. */
    private boolean cleanUp(Crossover crossover, double level) {
        Simplex.Termination termination = crossover.cleanUp(level);
        String pivots = Plurals.count(crossover.pivots(), "pivot") + ".";
        if (termination == Simplex.Termination.CERTIFIED) {
            offer(crossover.certified(), Optional.empty(), "Crossover", "A certificate after " + pivots);
        } else if (termination == Simplex.Termination.SOLVED) {
            offer(
                    judge(crossover.point()),
                    Optional.of(crossover.basis()),
                    "Crossover",
                    "An optimal basis after " + pivots);
        }
        return termination != Simplex.Termination.UNDECIDED;
    }

    private boolean polish(Optional<Solution> start) {
        if (start.isEmpty()) {
            return false;
        }
        var polish = new Polish(problem, start.get(), checkpoint);
        double allowed = Math.max(POLISHED, start.get().accuracy().worst());
        if (!polish.run()) {
            return false;
        }
        if (settles(polish, allowed)) {
            return true;
        }
        boolean isWorthMore = best.isEmpty() || problem.variables() + problem.constraints() <= CHEAP_PRECISION;
        return isWorthMore && polish.runPrecisely() && settles(polish, allowed);
    }

    /** Offers a polished point if its error is allowed, and tells whether nothing is left to gain. */
    private boolean settles(Polish polish, double allowed) {
        Verdict verdict = judge(polish.point());
        if (error(verdict) <= allowed) {
            offer(verdict, Optional.of(polish.inactive()), "Polish", "Solved on the active set.");
        }
        return polish.isStationary() && error(verdict) <= NEGLIGIBLE;
    }

    /** Whether a QP is feasible is a question for the simplex methods, on the problem without its objective. */
    private boolean provesInfeasible(Optional<Solution> start) {
        if (start.isPresent() && start.get().accuracy().primalResidual() <= NEGLIGIBLE) {
            return false;
        }
        int n = problem.variables();
        Problem system = problem.toDraft()
                .costs(new double[n])
                .hessian(SparseMatrix.zero(n, n))
                .build();
        var crossover = new Crossover(system, verifier, checkpoint);
        start.ifPresent(solution -> crossover.push(solution, progress));
        if (crossover.cleanUp(TIGHTENING[2]) != Simplex.Termination.CERTIFIED) {
            return false;
        }
        offer(crossover.certified(), Optional.empty(), "Crossover", "The simplex method found the certificate.");
        return true;
    }

    /**
     * Checks an answer with a residual that is negligible in the model's units, but more than the rounding of its own
     * terms. A chain of rows such as xₖ₊₁ ≥ 0.1xₖ shrinks a real conflict or gain to such a residual. A polished
     * point is not checked in this way, since Newton's method leaves such residuals in many QPs.
     */
    private void compareWithExact(Finish.Found found) {
        // Decimals give far shorter fractions than doubles, so they are tried first.
        solveExactly(BigDecimal::valueOf, BigDecimal::new);
        Verdict own = found.verdict();
        Verdict exact = best.orElseThrow().verdict();
        if (exact.status() == own.status()
                && (own.status() != Status.OPTIMAL
                        || verifier.agrees(
                                own.solution().orElseThrow(), exact.solution().orElseThrow()))) {
            best = Optional.of(found);
        }
    }

    /** Solves with one reading of the data as exact numbers, and with the other if that answer does not verify. */
    private void solveExactly(DoubleFunction<BigDecimal> reading, DoubleFunction<BigDecimal> fallback) {
        Optional<ExactSolver.Answer> answer = ExactSolver.solve(problem, reading, checkpoint);
        if (answer.isPresent() && !accept(answer.get())) {
            ExactSolver.solve(problem, fallback, checkpoint).ifPresent(this::accept);
        }
    }

    private boolean accept(ExactSolver.Answer answer) {
        Verdict verdict = answer.outcome() instanceof Outcome.Optimal optimal
                ? verifier.judgeOptimal(optimal.point(), answer.remainder())
                : verifier.judge(answer.outcome());
        if (verdict.status().isVerdict()) {
            best = Optional.empty();
            offer(verdict, answer.basis(), "Exact arithmetic", "Solved in fractions by Lemke's method.");
        }
        return verdict.status().isVerdict();
    }

    private Verdict judge(PrecisePoint point) {
        return verifier.judgeOptimal(point.rounded(), point.remainder());
    }

    /** Keeps the most accurate of the answers that verify, and the later of two equal ones. A certificate always wins. */
    private void offer(Verdict verdict, Optional<BitSet> basis, String method, String text) {
        if (verdict.status().isVerdict()
                && (error(verdict) <= error() || verdict.certificate().isPresent())) {
            best = Optional.of(new Finish.Found(verdict, basis, new Finding(method, text, List.of())));
        }
    }

    private double error() {
        return best.isPresent() ? error(best.get().verdict()) : Double.POSITIVE_INFINITY;
    }

    private static double error(Verdict verdict) {
        return switch (verdict.status()) {
            case OPTIMAL -> verdict.solution().orElseThrow().accuracy().worst();
            case UNBOUNDED -> verdict.solution().orElseThrow().accuracy().primalResidual();
            case INFEASIBLE -> 0;
            default -> Double.POSITIVE_INFINITY;
        };
    }
}
