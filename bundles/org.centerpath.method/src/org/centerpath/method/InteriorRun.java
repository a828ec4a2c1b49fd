package org.centerpath.method;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.centerpath.core.Finding;
import org.centerpath.core.Incumbent;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;
import org.centerpath.presolve.EqualityForm;

/**
 * One run of a method on a {@link BigMProblem}, whose rows are equations and whose finite bounds are the inequalities.
 * The run ends when an iterate is optimal, the iterates stall, or an artificial constant proves too small.
 */
public final class InteriorRun {
    /** Measuring a point on the user's model costs a postsolve, so it waits until the relative gap is this small. */
    private static final double NEAR = 1e-6;

    /** A relative gap below this is mostly rounding error, so only the error on the user's model shows progress. */
    private static final double CONVERGED = 1e-13;

    /** An artificial term falls with the gap if its constant is large enough. One this many times the gap has not. */
    private static final double BINDING = 1e3;

    /** A potential method may shrink the gap slowly for long, so a fall to this share counts as progress. */
    private static final double PROGRESS = 0.9;

    // The long steps without progress that end a run: few once the gap has closed, and many before then.
    private static final int SETTLE = 4;
    private static final int GIVE_UP = 100;

    private final BigMProblem bigM;
    private final SolveContext context;
    private final OptionalDouble bound;
    private final Optional<Problem> usersModel;
    private final Incumbent incumbent;
    private final StallDetector stall = new StallDetector(PROGRESS);
    private final StallDetector.LowMark gapMark = stall.watch(0);
    private final StallDetector.LowMark errorMark = stall.watch(0);
    private BigMProblem.TooSmall tooSmall = BigMProblem.TooSmall.NEITHER;
    private Point last;
    private double patienceFactor = 1;

    InteriorRun(BigMProblem bigM, SolveContext context, OptionalDouble bound, Optional<Problem> usersModel) {
        this.bigM = bigM;
        this.context = context;
        this.bound = bound;
        this.usersModel = usersModel;
        incumbent = new Incumbent(context);
        last = new Point(bigM.start(), new double[problem().constraints()]);
    }

    public Problem problem() {
        return bigM.problem();
    }

    /** A strictly interior point of the problem. */
    public double[] start() {
        return bigM.start();
    }

    /** The context of the solve. Its points lack the artificial variable, so iterates go to {@link #offer} instead. */
    public SolveContext context() {
        return context;
    }

    /** The lower bound on the optimum that the user gave, in the problem's units. */
    public OptionalDouble bound() {
        return bound;
    }

    /**
     * The user's model, if the problem is built on its {@link EqualityForm}, and is neither presolved nor auxiliary.
     */
    public Optional<Problem> usersModel() {
        return usersModel;
    }

    /** Whether the lower (side 1) or upper (side −1) bound of a variable belongs to the artificial box. */
    public boolean isArtificialBound(int variable, int side) {
        return bigM.isArtificialBound(variable, side);
    }

    /** Tells the user of the lower bound that a dual solution proves, in the user's sense and units. */
    public void reportBound(double proved) {
        if (Double.isFinite(proved)) {
            String side = context.userObjective(1) > context.userObjective(0) ? "at least" : "at most";
            String text = "A dual solution shows that the optimum is %s %.12g, to within the tolerance.";
            context.report(new Finding(
                    "Bound on the optimum",
                    String.format(Locale.ROOT, text, side, context.userObjective(proved)),
                    List.of()));
        }
    }

    /** Multiplies the idle steps that the stall test allows, for a method that takes short steps. */
    public void extendPatience(double factor) {
        patienceFactor = factor;
    }

    /** Whether a gap is so small that points are worth measuring. */
    public boolean isNear(double objective, double gap) {
        return gap <= Math.max(NEAR, context.tolerance()) * scale(objective);
    }

    /** Measures a point that may be optimal, and keeps it if it is the best so far. */
    public void offer(Point point) {
        incumbent.offer(bigM.original(point));
    }

    /** Whether a point meets the user's constraints, so that the artificial variable is all but 0 there. */
    public boolean isFeasible(double[] x) {
        Point point = bigM.original(new Point(x, new double[problem().constraints()]));
        return context.measure(point).primalResidual() <= context.tolerance();
    }

    public boolean isOptimal() {
        return incumbent.isOptimal();
    }

    /**
     * Reports an iterate and says whether to take another step.
     *
     * @param point the iterate with its best multipliers
     * @param gap the duality gap of that pair, or infinity if there is none
     */
    public boolean continues(Progress progress, Point point, double gap) {
        last = point;
        context.report(progress, () -> bigM.original(point));
        double scale = scale(progress.primalObjective());
        if (isNear(progress.primalObjective(), gap)) {
            offer(point);
        }
        boolean converged = gap <= CONVERGED * scale;
        boolean isGapClosed = converged || isOptimal();
        boolean gapFell = !isGapClosed && gapMark.lower(gap);
        stall.count(1, errorMark.lower(incumbent.error()) || gapFell);
        tooSmall = isOptimal()
                ? BigMProblem.TooSmall.NEITHER
                : bigM.tooSmallAt(point, BINDING * Math.max(gap, CONVERGED * scale));
        // A quadratic program runs on although the box binds, because only converged points differ by an exact ray.
        boolean mustEnlarge = tooSmall.penalty()
                || tooSmall.radius() && (converged || problem().isLinear());
        boolean isDone = incumbent.error() <= StallDetector.AIM * context.tolerance() || !(gap > 0);
        return !isDone && !mustEnlarge && stall.idleSteps() < patienceFactor * (isGapClosed ? SETTLE : GIVE_UP);
    }

    private double scale(double objective) {
        return 1 + Math.abs(objective - problem().constant());
    }

    /** The problem to try if this run found no optimum. */
    Optional<BigMProblem> nextProblem() {
        return bigM.enlarged(tooSmall);
    }

    /** The last iterate, without the artificial variable. */
    Point last() {
        return bigM.original(last);
    }

    /** The best of the offered points and the last iterate, without the artificial variable. */
    Optional<Point> best() {
        offer(last);
        return incumbent.outcome(Status.INACCURATE, StallDetector.MESSAGE).anyPoint();
    }
}
