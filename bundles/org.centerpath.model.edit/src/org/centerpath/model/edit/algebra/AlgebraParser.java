package org.centerpath.model.edit.algebra;

import java.util.List;
import java.util.Optional;
import org.centerpath.model.Numbers;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.algebra.AlgebraToken.Kind;

/**
 * Parses algebra by recursive descent.
 *
 * <pre>
 *   constraint = [name ":"] sum relation sum [relation sum]
 *   sum        = product {("+" | "-") product}
 *   product    = power {["*" | "/"] power}          a number or a bracket needs no "*" after it
 *   power      = {"+" | "-"} atom ["^" number]
 *   atom       = number | name | "(" sum ")"
 * </pre>
 */
public final class AlgebraParser {
    /** Keeps the recursion from overflowing the stack. */
    private static final int DEEPEST_BRACKETS = 100;

    private final List<AlgebraToken> tokens;
    private final int highestDegree;
    private int position;
    private int depth;

    private AlgebraParser(String text, int highestDegree) throws InputException {
        tokens = AlgebraLexer.split(text);
        this.highestDegree = highestDegree;
    }

    /** Parses a polynomial of degree at most two. Blank text means zero. */
    public static MonomialSum objective(String text) throws InputException {
        var parser = new AlgebraParser(text, 2);
        MonomialSum sum = parser.peek().kind() == Kind.END ? new MonomialSum() : parser.sum();
        if (parser.peek().kind() == Kind.RELATION) {
            throw parser.peek().error("An objective has no " + parser.peek().text() + ". Limits go in constraints.");
        }
        parser.expectEnd();
        requireFinite(sum.hasFiniteCoefficients() && Numbers.isFinite(sum.constant()));
        return sum;
    }

    public static Inequality constraint(String text) throws InputException {
        return new AlgebraParser(text, 1).inequality();
    }

    private Inequality inequality() throws InputException {
        Optional<String> name = Optional.empty();
        if (peek().kind() == Kind.NAME && tokens.get(1).is(":")) {
            name = Optional.of(take().text());
            take();
        }
        MonomialSum left = sum();
        if (peek().kind() == Kind.END) {
            throw peek().error("Go on with <=, >= or =, and a right-hand side.");
        }
        if (peek().kind() != Kind.RELATION) {
            throw unexpected();
        }
        String relation = take().text();
        MonomialSum right = sum();
        Inequality parsed = peek().kind() == Kind.RELATION
                ? range(name, left, relation, right)
                : oneSided(name, left, relation, right);
        expectEnd();
        return parsed;
    }

    private static Inequality oneSided(Optional<String> name, MonomialSum left, String relation, MonomialSum right)
            throws InputException {
        // 10 <= x means x >= 10, not −x <= −10, whose dual value would have the opposite sign.
        boolean swapsSides = left.degree() == 0 && right.degree() > 0;
        MonomialSum difference = swapsSides ? right.add(-1, left) : left.add(-1, right);
        requireFinite(difference.hasFiniteCoefficients());
        double limit = limit(-difference.constant());
        return new Inequality(
                name,
                difference.linear(),
                relation.equals(swapsSides ? ">=" : "<=") ? Double.NEGATIVE_INFINITY : limit,
                relation.equals(swapsSides ? "<=" : ">=") ? Double.POSITIVE_INFINITY : limit);
    }

    private Inequality range(Optional<String> name, MonomialSum left, String relation, MonomialSum middle)
            throws InputException {
        AlgebraToken second = take();
        if (!second.text().equals(relation) || "=".equals(relation)) {
            throw second.error("Two relations must both be <= or both be >=, as in 1 <= x + y <= 4.");
        }
        MonomialSum right = sum();
        if (left.degree() > 0 || right.degree() > 0) {
            throw second.error("With two relations, the variables go in the middle.");
        }
        requireFinite(middle.hasFiniteCoefficients());
        double first = limit(left.constant() - middle.constant());
        double last = limit(right.constant() - middle.constant());
        return "<=".equals(relation)
                ? new Inequality(name, middle.linear(), first, last)
                : new Inequality(name, middle.linear(), last, first);
    }

    private MonomialSum sum() throws InputException {
        MonomialSum sum = product();
        while (peek().is("+") || peek().is("-")) {
            sum.add(1, product());
        }
        return sum;
    }

    private MonomialSum product() throws InputException {
        MonomialSum product = power();
        while (true) {
            AlgebraToken next = peek();
            if (next.is("/")) {
                take();
                product = divide(product, power(), next);
            } else if (next.is("*") || isImpliedFactor(next)) {
                position += next.is("*") ? 1 : 0;
                product = multiply(product, power(), next);
            } else {
                return product;
            }
        }
    }

    /** No * is implied after a name, because whole milk is more likely one name than a product. */
    private boolean isImpliedFactor(AlgebraToken next) {
        return tokens.get(position - 1).kind() != Kind.NAME && (next.kind() == Kind.NAME || next.is("("));
    }

    private MonomialSum power() throws InputException {
        double sign = 1;
        while (peek().is("+") || peek().is("-")) {
            sign *= take().is("-") ? -1 : 1;
        }
        MonomialSum base = atom();
        if (peek().is("^")) {
            AlgebraToken caret = take();
            if (peek().kind() != Kind.NUMBER || !"2".equals(peek().text())) {
                throw peek().error("The only power is ^2.");
            }
            take();
            base = multiply(base, base, caret);
        }
        return sign > 0 ? base : new MonomialSum().add(sign, base);
    }

    private MonomialSum atom() throws InputException {
        AlgebraToken token = peek();
        if (token.kind() == Kind.NUMBER) {
            return new MonomialSum(Numbers.parse(take().text()).orElseThrow());
        }
        if (token.kind() == Kind.NAME) {
            return new MonomialSum(1, take().text());
        }
        if (!token.is("(")) {
            throw token.error("A number or a variable is missing"
                    + (token.kind() == Kind.END ? "." : " before " + token.text() + "."));
        }
        if (++depth > DEEPEST_BRACKETS) {
            throw token.error("Brackets may be nested " + DEEPEST_BRACKETS + " deep.");
        }
        take();
        MonomialSum inside = sum();
        if (!peek().is(")")) {
            throw token.error("This bracket is not closed.");
        }
        take();
        depth--;
        return inside;
    }

    private MonomialSum multiply(MonomialSum left, MonomialSum right, AlgebraToken place) throws InputException {
        if (left.degree() + right.degree() > highestDegree) {
            throw place.error(
                    highestDegree == 1
                            ? "Constraints are linear. Only the objective may multiply variables."
                            : "At most two variables may be multiplied.");
        }
        return left.times(right);
    }

    private static MonomialSum divide(MonomialSum dividend, MonomialSum divisor, AlgebraToken place)
            throws InputException {
        if (divisor.degree() > 0 || divisor.constant() == 0) {
            throw place.error("Divide only by a number other than zero.");
        }
        return dividend.over(divisor.constant());
    }

    private void expectEnd() throws InputException {
        if (peek().kind() != Kind.END) {
            throw unexpected();
        }
    }

    private InputException unexpected() {
        AlgebraToken token = peek();
        return token.error(
                switch (token.kind()) {
                    case NAME ->
                        "Put +, - or * before '" + token.text() + "', or double quotes round a name with spaces.";
                    case NUMBER -> "Put +, - or * before " + token.text() + ".";
                    default -> "'" + token.text() + "' does not belong here.";
                });
    }

    private static double limit(double value) throws InputException {
        requireFinite(!Double.isNaN(value));
        return Numbers.isFinite(value) ? value + 0.0 : value * Double.POSITIVE_INFINITY;
    }

    private static void requireFinite(boolean isFinite) throws InputException {
        if (!isFinite) {
            throw new InputException("Coefficients must be below 1e20 in magnitude. Only a limit may be infinite.");
        }
    }

    private AlgebraToken peek() {
        return tokens.get(position);
    }

    private AlgebraToken take() {
        return tokens.get(position++);
    }
}
