package org.centerpath.model.edit.algebra;

import java.util.List;
import org.centerpath.model.Numbers;
import org.centerpath.model.problem.Constraint;
import org.centerpath.model.problem.Linear;
import org.centerpath.model.problem.Objective;
import org.centerpath.model.problem.Product;
import org.centerpath.model.problem.Term;

/** Writes algebra that {@link AlgebraParser} reads back exactly, unless terms are left out. */
public final class AlgebraPrinter {
    /** The limit on terms that leaves none out. */
    public static final int ALL = Integer.MAX_VALUE;

    /** A longer sum is too long for a text field, and is edited one coefficient at a time. */
    public static final int MOST_EDITABLE = 1000;

    private final StringBuilder text = new StringBuilder();
    private int termsLeft;

    private AlgebraPrinter(int mostTerms) {
        termsLeft = mostTerms;
    }

    public static String constraint(Constraint constraint, int mostTerms) {
        String sum = new AlgebraPrinter(mostTerms)
                .terms(constraint)
                .finish(constraint.getTerms().size() - mostTerms);
        double lower = constraint.getLower();
        double upper = constraint.getUpper();
        if (lower == upper) {
            return sum + " = " + Numbers.format(lower);
        }
        if (lower == Double.NEGATIVE_INFINITY) {
            return sum + " <= " + Numbers.format(upper);
        }
        return upper == Double.POSITIVE_INFINITY
                ? sum + " >= " + Numbers.format(lower)
                : Numbers.format(lower) + " <= " + sum + " <= " + Numbers.format(upper);
    }

    public static String objective(Objective objective, int mostTerms) {
        AlgebraPrinter printer = new AlgebraPrinter(mostTerms).terms(objective);
        for (Product product : printer.fitting(objective.getProducts())) {
            String first = VariableNames.spell(product.getFirst().getName());
            printer.term(
                    product.getCoefficient(),
                    product.getFirst() == product.getSecond()
                            ? first + "^2"
                            : first + "*"
                                    + VariableNames.spell(product.getSecond().getName()));
        }
        if (objective.getConstant() != 0) {
            printer.term(objective.getConstant(), "");
        }
        return printer.finish(size(objective) - mostTerms);
    }

    /** The number of terms and products. */
    public static int size(Objective objective) {
        return objective.getTerms().size() + objective.getProducts().size();
    }

    private AlgebraPrinter terms(Linear sum) {
        for (Term term : fitting(sum.getTerms())) {
            term(term.getCoefficient(), VariableNames.spell(term.getVariable().getName()));
        }
        return this;
    }

    private <T> List<T> fitting(List<T> all) {
        List<T> first = all.subList(0, Math.min(termsLeft, all.size()));
        termsLeft -= first.size();
        return first;
    }

    private void term(double coefficient, String factors) {
        if (text.isEmpty()) {
            text.append(coefficient < 0 ? "-" : "");
        } else {
            text.append(coefficient < 0 ? " - " : " + ");
        }
        if (Math.abs(coefficient) != 1 || factors.isEmpty()) {
            text.append(Numbers.format(Math.abs(coefficient))).append(factors.isEmpty() ? "" : " ");
        }
        text.append(factors);
    }

    private String finish(int omitted) {
        return text.isEmpty() ? "0" : text + (omitted > 0 ? " + … (" + omitted + " more)" : "");
    }
}
