package org.centerpath.solver.darvay.internal;

import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.method.Digits;
import org.centerpath.solver.darvay.SearchDirection;

/** A function φ that the user typed as a formula in t. */
record TypedDirection(PhiParser.Term formula) implements SearchDirection {
    /**
     * Reads the option {@code phi}.
     *
     * @throws StopException with status invalid, if the text is no formula, or Newton's method cannot use it at t = 1
     */
    static TypedDirection of(String text) {
        var phi = new TypedDirection(PhiParser.parse(text));
        if (!Double.isFinite(phi.value(1)) || Double.isNaN(phi.derivative(1))) {
            DualNumber atOne = phi.at(1);
            throw new StopException(
                    Status.INVALID,
                    "Option phi: φ must be finite and strictly monotone around t = 1, but '" + text + "' has φ(1) = "
                            + Digits.brief(atOne.value()) + " and φ′(1) = " + Digits.brief(atOne.slope()) + ".");
        }
        return phi;
    }

    @Override
    public double value(double t) {
        return at(t).value();
    }

    /** NaN where φ does not run in the same direction as at 1, since it cannot be inverted there. */
    @Override
    public double derivative(double t) {
        double slope = at(t).slope();
        return Double.isFinite(slope) && Math.signum(slope) * Math.signum(at(1).slope()) > 0 ? slope : Double.NaN;
    }

    private DualNumber at(double t) {
        return formula.at(new DualNumber(t, 1));
    }
}
