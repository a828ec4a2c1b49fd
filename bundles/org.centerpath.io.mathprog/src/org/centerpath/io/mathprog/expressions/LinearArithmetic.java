package org.centerpath.io.mathprog.expressions;

import java.util.List;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.mathprog.expressions.Code.Linear;
import org.centerpath.io.mathprog.expressions.Code.Numeric;
import org.centerpath.io.mathprog.syntax.Fault;
import org.centerpath.io.mathprog.syntax.Token;
import org.centerpath.io.mathprog.values.Limit;
import org.centerpath.io.mathprog.values.NumberText;
import org.centerpath.io.mathprog.values.Polynomial;
import org.centerpath.io.mathprog.values.Symbols;
import org.centerpath.io.mathprog.values.TermStack;

/** Compiles the operators on expressions in the variables. A product of two variables counts as one more variable. */
public final class LinearArithmetic {
    private final Interpreter interpreter;
    private final Symbols symbols;
    private final TermStack terms;
    /** Holds right operands while the left ones are evaluated. */
    private final TermStack waiting = new TermStack();

    private final Products products;

    /** Numbers the products of variables. */
    @FunctionalInterface
    public interface Products {
        int of(int first, int second, Token at);
    }

    public LinearArithmetic(Interpreter interpreter, Products products) {
        this.interpreter = interpreter;
        this.symbols = interpreter.symbols();
        this.terms = interpreter.terms();
        this.products = products;
    }

    public Operand negate(Token at, Operand operand) {
        return Operand.of(at, scaled(at, operand.linear(symbols), frame -> -1), operand);
    }

    /** The operator that a token names, of whose operands at least one holds variables. */
    public Operand apply(Token at, Operand left, Operand right) {
        boolean isLeftLinear = left.code() instanceof Linear;
        boolean isRightLinear = right.code() instanceof Linear;
        if (at.is("+") || at.is("-")) {
            return Operand.of(at, add(at, left.linear(symbols), right.linear(symbols)), left, right);
        }
        if (at.is("*") && isLeftLinear && isRightLinear) {
            Linear x = left.linear(symbols);
            return quadratic(at, product(at, x, right.linear(symbols)), left, right, degree(left) + degree(right));
        }
        if (at.is("*")) {
            Linear code = isLeftLinear
                    ? scaled(at, left.linear(symbols), right.numeric(symbols))
                    : scaled(at, right.linear(symbols), left.numeric(symbols));
            return Operand.of(at, code, left, right);
        }
        if (at.is("/") && !isRightLinear) {
            return Operand.of(
                    at, scaled(at, left.linear(symbols), reciprocal(at, right.numeric(symbols))), left, right);
        }
        if (at.is("^") && !isRightLinear) {
            return quadratic(
                    at, square(at, left.linear(symbols), right.numeric(symbols)), left, right, 2 * degree(left));
        }
        throw notQuadratic(at, at.describe() + " is applied to a variable");
    }

    public Operand sum(Token at, Indexing indexing, Operand body) {
        if (!at.is("sum")) {
            throw notQuadratic(at, at.describe() + " runs over variables");
        }
        Linear term = body.linear(symbols);
        Linear code = frame -> {
            double[] constant = {0};
            indexing.forEach(frame, current -> {
                int mark = terms.size();
                constant[0] += term.push(current);
                terms.merge(mark);
                Limit.NONZEROS.check(terms.size(), at);
            });
            return constant[0];
        };
        var sized = new SizedForm(code, frame -> {
            double size = indexing.leastSize(frame);
            return size == 0 ? 0 : size * SizedForm.leastTerms(List.of(term), frame);
        });
        return new Operand(at, sized, indexing.around(body.dependencies()));
    }

    /** The refusal of an expression that no linear or quadratic program has. */
    public static Fault notQuadratic(Token at, String reason) {
        return Fault.unsupported(
                at, "Here " + reason + ", so the model is not linear or quadratic.", ReadLog.SUPPORTED_MODELS);
    }

    /** As in glpsol, the right operand comes first. That decides the order in which a variable's members arise. */
    private Linear add(Token at, Linear x, Linear y) {
        double sign = at.is("-") ? -1 : 1;
        Linear code = frame -> {
            int mark = terms.size();
            double right = y.push(frame);
            int waitingMark = waiting.size();
            terms.moveTo(waiting, mark, sign);
            double left = x.push(frame);
            waiting.moveTo(terms, waitingMark, 1);
            return left + sign * right;
        };
        return SizedForm.ofParts(code, List.of(x, y));
    }

    private Linear scaled(Token at, Linear form, Numeric factor) {
        Linear code = frame -> {
            int mark = terms.size();
            double constant = form.push(frame);
            double value = factor.number(frame);
            terms.scale(mark, value);
            return constant == 0 ? 0 : Arithmetic.finite(constant * value, constant, at, value);
        };
        return SizedForm.ofParts(code, List.of(form));
    }

    private static Numeric reciprocal(Token at, Numeric divisor) {
        return frame -> {
            double reciprocal = 1 / divisor.number(frame);
            if (Double.isInfinite(reciprocal)) {
                throw new Fault(at, "An expression in the variables is divided by 0.");
            }
            return reciprocal;
        };
    }

    private static int degree(Operand operand) {
        return operand.dependencies().degree();
    }

    private static Operand quadratic(Token at, Linear code, Operand left, Operand right, int degree) {
        if (degree > 2) {
            throw notQuadratic(at, "more than two variables are multiplied");
        }
        return new Operand(
                at, code, left.dependencies().and(right.dependencies()).withDegree(degree));
    }

    private Linear product(Token at, Linear x, Linear y) {
        return frame -> {
            Polynomial first = take(x, frame);
            return multiply(at, first, take(y, frame));
        };
    }

    private Linear square(Token at, Linear base, Numeric exponent) {
        return frame -> {
            Polynomial form = take(base, frame);
            double power = exponent.number(frame);
            if (power != 2) {
                throw notQuadratic(at, "a variable is raised to the power " + NumberText.of(power));
            }
            return multiply(at, form, form);
        };
    }

    private Polynomial take(Linear code, int[] frame) {
        int mark = terms.size();
        return terms.pop(mark, code.push(frame));
    }

    /** (aᵀx + a₀)(bᵀx + b₀) = Σᵢⱼ aᵢbⱼ·xᵢxⱼ + b₀·aᵀx + a₀·bᵀx + a₀b₀. */
    private double multiply(Token at, Polynomial a, Polynomial b) {
        Limit.MEMBERS.check((double) a.size() * b.size(), at);
        for (int i = 0; i < a.size(); i++) {
            for (int j = 0; j < b.size(); j++) {
                interpreter.countRound();
                terms.push(
                        products.of(a.variables()[i], b.variables()[j], at), a.coefficients()[i] * b.coefficients()[j]);
            }
        }
        pushScaled(a, b.constant());
        pushScaled(b, a.constant());
        return a.constant() * b.constant();
    }

    private void pushScaled(Polynomial form, double factor) {
        for (int k = 0; factor != 0 && k < form.size(); k++) {
            terms.push(form.variables()[k], factor * form.coefficients()[k]);
        }
    }
}
