package org.centerpath.model.edit.algebra;

import java.util.List;
import java.util.Optional;
import org.centerpath.model.Numbers;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.algebra.Token.Kind;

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
public final class Parser {
    private static final int DEEPEST_BRACKETS = 100;

    private final List<Token> tokens;
    private final int highestDegree;
    private int position;
    private int depth;

    private Parser(String text, int highestDegree) throws InputException {
        tokens = Lexer.split(text);
        this.highestDegree = highestDegree;
    }

    /** A polynomial of degree at most two. No text means zero. */
    public static Polynomial objective(String text) throws InputException {
        var parser = new Parser(text, 2);
        Polynomial sum = parser.peek().kind() == Kind.END ? new Polynomial() : parser.sum();
        if (parser.peek().kind() == Kind.RELATION) {
            throw parser.peek().error("An objective has no " + parser.peek().text() + ". Limits go in constraints.");
        }
        parser.expectEnd();
        requireFinite(sum.hasFiniteCoefficients() && Numbers.isFinite(sum.constant()));
        return sum;
    }

    public static Inequality constraint(String text) throws InputException {
        return new Parser(text, 1).inequality();
    }

    private Inequality inequality() throws InputException {
        Optional<String> name = Optional.empty();
        if (peek().kind() == Kind.NAME && tokens.get(1).is(":")) {
            name = Optional.of(take().text());
            take();
        }
        Polynomial left = sum();
        if (peek().kind() == Kind.END) {
            throw peek().error("Go on with <=, >= or =, and a right-hand side.");
        }
        if (peek().kind() != Kind.RELATION) {
            throw unexpected();
        }
        String relation = take().text();
        Polynomial right = sum();
        Inequality parsed = peek().kind() == Kind.RELATION
                ? range(name, left, relation, right)
                : oneSided(name, left, relation, right);
        expectEnd();
        return parsed;
    }

    private static Inequality oneSided(Optional<String> name, Polynomial left, String relation, Polynomial right)
            throws InputException {
        // 10 <= x means x >= 10, not −x <= −10, which would turn the sign of its dual value.
        boolean turned = left.degree() == 0 && right.degree() > 0;
        Polynomial difference = turned ? right.add(-1, left) : left.add(-1, right);
        requireFinite(difference.hasFiniteCoefficients());
        double limit = limit(-difference.constant());
        return new Inequality(
                name,
                difference.linear(),
                relation.equals(turned ? ">=" : "<=") ? Double.NEGATIVE_INFINITY : limit,
                relation.equals(turned ? "<=" : ">=") ? Double.POSITIVE_INFINITY : limit);
    }

    private Inequality range(Optional<String> name, Polynomial left, String relation, Polynomial middle)
            throws InputException {
        Token second = take();
        if (!second.text().equals(relation) || "=".equals(relation)) {
            throw second.error("Two relations must both be <= or both be >=, as in 1 <= x + y <= 4.");
        }
        Polynomial right = sum();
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

    private Polynomial sum() throws InputException {
        Polynomial sum = product();
        while (peek().is("+") || peek().is("-")) {
            sum.add(1, product());
        }
        return sum;
    }

    private Polynomial product() throws InputException {
        Polynomial product = power();
        while (true) {
            Token next = peek();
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

    /** After a name nothing is implied: "whole milk" is more likely one name than a product. */
    private boolean isImpliedFactor(Token next) {
        return tokens.get(position - 1).kind() != Kind.NAME && (next.kind() == Kind.NAME || next.is("("));
    }

    private Polynomial power() throws InputException {
        double sign = 1;
        while (peek().is("+") || peek().is("-")) {
            sign *= take().is("-") ? -1 : 1;
        }
        Polynomial base = atom();
        if (peek().is("^")) {
            Token caret = take();
            if (peek().kind() != Kind.NUMBER || !"2".equals(peek().text())) {
                throw peek().error("The only power is ^2.");
            }
            take();
            base = multiply(base, base, caret);
        }
        return sign > 0 ? base : new Polynomial().add(sign, base);
    }

    private Polynomial atom() throws InputException {
        Token token = peek();
        if (token.kind() == Kind.NUMBER) {
            return new Polynomial(Numbers.parse(take().text()).orElseThrow());
        }
        if (token.kind() == Kind.NAME) {
            return new Polynomial(1, take().text());
        }
        if (!token.is("(")) {
            throw token.error("A number or a variable is missing"
                    + (token.kind() == Kind.END ? "." : " before " + token.text() + "."));
        }
        if (++depth > DEEPEST_BRACKETS) {
            throw token.error("Brackets may be nested " + DEEPEST_BRACKETS + " deep.");
        }
        take();
        Polynomial inside = sum();
        if (!peek().is(")")) {
            throw token.error("This bracket is not closed.");
        }
        take();
        depth--;
        return inside;
    }

    private Polynomial multiply(Polynomial left, Polynomial right, Token place) throws InputException {
        if (left.degree() + right.degree() > highestDegree) {
            throw place.error(
                    highestDegree == 1
                            ? "Constraints are linear. Only the objective may multiply variables."
                            : "At most two variables may be multiplied.");
        }
        return left.times(right);
    }

    private static Polynomial divide(Polynomial dividend, Polynomial divisor, Token place) throws InputException {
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
        Token token = peek();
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

    private Token peek() {
        return tokens.get(position);
    }

    private Token take() {
        return tokens.get(position++);
    }
}
