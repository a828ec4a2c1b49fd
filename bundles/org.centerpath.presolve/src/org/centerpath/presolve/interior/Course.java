package org.centerpath.presolve.interior;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.centerpath.core.Finding;
import org.centerpath.core.Incumbent;
import org.centerpath.core.Outcome;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.core.Progress;
import org.centerpath.core.SolveContext;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.presolve.Origin;

/**
 * One run of an {@link InteriorMethod}. It holds the problem, whose rows are equations and whose finite bounds are
 * the inequalities, and it reads the iterates: whether they have arrived, have stalled, or lean on an artificial
 * constant that must be raised.
 */
public final class Course {
    /** Iterates are measured on the user's model once the relative gap is this small. */
    private static final double NEAR = 1e-6;

    /** The method aims this far inside the tolerance, and settles for the tolerance if it cannot get there. */
    private static final double AIM = 0.1;

    /** Below this relative gap, only what is measured on the user's model counts as progress. */
    private static final double CONVERGED = 1e-13;

    /** An artificial term that is this many times the gap will not vanish. */
    private static final double BINDING = 1e3;

    /** A quantity has made progress when it falls to this share of its lowest value. */
    private static final double PROGRESS = 0.9;

    // Long steps without progress before the method settles, and before it gives up.
    private static final int SETTLE = 4;
    private static final int GIVE_UP = 100;

    private final Enclosure enclosure;
    private final SolveContext context;
    private final Brief brief;
    private final Incumbent incumbent;
    private Enclosure.Strain strain = Enclosure.Strain.NONE;
    private Point last;
    private double lowestGap = Double.POSITIVE_INFINITY;
    private double lowestError = Double.POSITIVE_INFINITY;
    private double pace = 1;
    private int idle;

    /**
     * What the courses on one problem have in common.
     *
     * @param bound the user's bound on the optimum, in the problem's terms
     * @param limits what each variable stands for in the user's own model, or nothing if that is not known
     */
    record Brief(OptionalDouble bound, Optional<Limits> limits) {}

    Course(Enclosure enclosure, SolveContext context, Brief brief) {
        this.enclosure = enclosure;
        this.context = context;
        this.brief = brief;
        incumbent = new Incumbent(context);
        last = new Point(enclosure.start(), new double[problem().constraints()]);
    }

    public Problem problem() {
        return enclosure.problem();
    }

    /** A strictly interior point of the problem. */
    public double[] start() {
        return enclosure.start();
    }

    public SolveContext context() {
        return context;
    }

    /** The lower bound on the optimum that the user gave. */
    public OptionalDouble bound() {
        return brief.bound;
    }

    /** Whether the problem has the user's own rows and variables, so that a proof about it can be put in their names. */
    public boolean isUsersModel() {
        return brief.limits.isPresent();
    }

    /** Whether the lower (side 1) or upper (side −1) bound of a variable belongs to the artificial box. */
    public boolean isWall(int variable, int side) {
        return enclosure.isWall(variable, side);
    }

    /** A limit of the user's variable or constraint that a variable stands for, if it has any. */
    public Optional<Origin> origin(int variable) {
        return brief.limits.flatMap(limits -> limits.origin(variable, 1).or(() -> limits.origin(variable, -1)));
    }

    /** Tells the user of the lower bound that a dual solution proves, in the user's sense and units. */
    public void reportBound(double bound) {
        if (Double.isFinite(bound)) {
            String side = context.userObjective(1) > context.userObjective(0) ? "at least" : "at most";
            String text = "A dual solution shows that the optimum is %s %.12g, to within the tolerance.";
            context.report(new Finding(
                    "Bound on the optimum",
                    String.format(Locale.ROOT, text, side, context.userObjective(bound)),
                    List.of()));
        }
    }

    /** A difference of objective values near this one, as the convergence table would show it. */
    public double relativeGap(double objective, double gap) {
        double value = context.userObjective(objective);
        return Math.abs(context.userObjective(gap) - context.userObjective(0)) / (1 + Math.abs(value));
    }

    /** Says that the method may need this many of its short steps to match a long one. */
    public void slowDown(double factor) {
        pace = factor;
    }

    /** Whether a gap is so small that points are worth measuring. */
    public boolean isNear(double objective, double gap) {
        return gap <= Math.max(NEAR, context.tolerance()) * scale(objective);
    }

    /** Measures a point that may be optimal, and keeps it if it is the best so far. */
    public void offer(Point point) {
        incumbent.offer(point);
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
        context.report(progress, () -> new Point(point.x().clone(), point.y().clone()));
        double scale = scale(progress.primalObjective());
        if (isNear(progress.primalObjective(), gap)) {
            offer(point);
        }
        boolean converged = gap <= CONVERGED * scale;
        countProgress(converged || isOptimal() ? Double.POSITIVE_INFINITY : gap);
        strain = isOptimal()
                ? Enclosure.Strain.NONE
                : enclosure.strain(point, BINDING * Math.max(gap, CONVERGED * scale));
        // On a quadratic program the point at the wall is taken to its last digits, to give a ray.
        boolean isStrained =
                strain.penalty() || strain.reach() && (converged || problem().isLinear());
        boolean isDone = incumbent.error() <= AIM * context.tolerance() || !(gap > 0);
        return !isDone && !isStrained && idle < pace * (converged || isOptimal() ? SETTLE : GIVE_UP);
    }

    private double scale(double objective) {
        return 1 + Math.abs(objective - problem().constant());
    }

    private void countProgress(double gap) {
        idle++;
        if (gap < PROGRESS * lowestGap) {
            lowestGap = gap;
            idle = 0;
        }
        if (incumbent.error() < PROGRESS * lowestError) {
            lowestError = incumbent.error();
            idle = 0;
        }
    }

    Enclosure.Strain strain() {
        return strain;
    }

    Point last() {
        return last;
    }

    /** Runs a method to its end, and gives the best point, which is optimal if it is within tolerance. */
    Outcome follow(InteriorMethod method) {
        try {
            method.run(this);
            return end(Status.INACCURATE, "The iterates stopped improving before they reached the tolerance.");
        } catch (StopException e) {
            return end(e.status(), e.reason());
        }
    }

    private Outcome end(Status status, String reason) {
        offer(last);
        return incumbent.outcome(status, reason);
    }
}
