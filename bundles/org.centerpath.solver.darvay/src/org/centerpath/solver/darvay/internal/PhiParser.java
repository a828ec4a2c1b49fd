package org.centerpath.solver.darvay.internal;

import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;

/**
 * Reads a formula in t by recursive descent:
 *
 * <pre>
 *   sum     = product {("+" | "-") product}
 *   product = signed {("*" | "/") signed}
 *   signed  = ("+" | "-" | "√") signed | atom ["^" signed | "²"]
 *   atom    = number | "t" | "e" | "pi" | function "(" sum ")" | "(" sum ")"
 * </pre>
 *
 * A product needs its sign, because 1/2t could mean two things.
 */
final class PhiParser {
    /** This bounds the depth of the recursion, in reading and in evaluating. */
    private static final int LONGEST = 300;

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\d]*");
    private static final String NAMES = "t, e, pi, sqrt, exp, log, ln, sin, cos, tan, atan and tanh";

    private final String text;
    private int position;

    /** A function of t, or of the argument that it is applied to. */
    @FunctionalInterface
    interface Term {
        DualNumber at(DualNumber t);
    }

    private PhiParser(String text) {
        this.text = text;
    }

    /**
     * Reads a whole formula.
     *
     * @throws StopException with status invalid, and the column and cause
     */
    static Term parse(String text) {
        if (text.length() > LONGEST) {
            throw new StopException(Status.INVALID, "Option phi has more than " + LONGEST + " characters.");
        }
        var parser = new PhiParser(text);
        Term formula = parser.sum();
        if (parser.position < text.length()) {
            throw parser.unexpected();
        }
        return formula;
    }

    private Term sum() {
        Term sum = product();
        while (true) {
            if (accept("+")) {
                sum = combined(sum, DualNumber::plus, product());
            } else if (accept("-", "−")) {
                sum = combined(sum, DualNumber::minus, product());
            } else {
                return sum;
            }
        }
    }

    private Term product() {
        Term product = signed();
        while (true) {
            if (accept("*", "·", "×")) {
                product = combined(product, DualNumber::times, signed());
            } else if (accept("/")) {
                product = combined(product, DualNumber::over, signed());
            } else {
                return product;
            }
        }
    }

    private Term signed() {
        if (accept("+")) {
            return signed();
        }
        if (accept("-", "−")) {
            return combined(constant(0), DualNumber::minus, signed());
        }
        if (accept("√")) {
            return applied(function("sqrt", position), signed());
        }
        Term base = atom();
        if (accept("²")) {
            return combined(base, DualNumber::power, constant(2));
        }
        return accept("^", "**") ? combined(base, DualNumber::power, signed()) : base;
    }

    private Term atom() {
        if (accept("(")) {
            return parenthesised();
        }
        int start = position;
        if (accept(NUMBER)) {
            return constant(Double.parseDouble(text.substring(start, position)));
        }
        if (!accept(WORD)) {
            throw fault(start, "A number, t, a function or ( must come here.");
        }
        String word = text.substring(start, position);
        return switch (word) {
            case "t" -> t -> t;
            case "e" -> constant(Math.E);
            case "pi", "π" -> constant(Math.PI);
            default -> call(word, start);
        };
    }

    private Term call(String name, int start) {
        Term function = function(name, start);
        if (!accept("(")) {
            throw fault(position, "Put the argument of " + name + " in parentheses.");
        }
        return applied(function, parenthesised());
    }

    /** What follows an opening parenthesis, up to the one that closes it. */
    private Term parenthesised() {
        int opening = position - 1;
        Term inner = sum();
        if (!accept(")")) {
            throw position < text.length() ? unexpected() : fault(opening, "This ( is never closed.");
        }
        return inner;
    }

    private Term function(String name, int start) {
        return switch (name) {
            case "sqrt" -> elementary(Math::sqrt, u -> 0.5 / Math.sqrt(u));
            case "exp" -> elementary(Math::exp, Math::exp);
            case "log", "ln" -> elementary(Math::log, u -> 1 / u);
            case "sin" -> elementary(Math::sin, Math::cos);
            case "cos" -> elementary(Math::cos, u -> -Math.sin(u));
            case "tan" -> elementary(Math::tan, u -> Math.pow(Math.cos(u), -2));
            case "atan" -> elementary(Math::atan, u -> 1 / (1 + u * u));
            case "tanh" -> elementary(Math::tanh, u -> Math.pow(Math.cosh(u), -2));
            default -> throw fault(start, "'" + name + "' is unknown. The names are " + NAMES + ".");
        };
    }

    private static Term elementary(DoubleUnaryOperator value, DoubleUnaryOperator derivative) {
        return u -> u.through(value.applyAsDouble(u.value()), derivative.applyAsDouble(u.value()));
    }

    private static Term constant(double value) {
        return t -> DualNumber.constant(value);
    }

    private static Term applied(Term function, Term argument) {
        return t -> function.at(argument.at(t));
    }

    private static Term combined(Term left, BinaryOperator<DualNumber> operator, Term right) {
        return t -> operator.apply(left.at(t), right.at(t));
    }

    /** Skips blanks, and then any one of these symbols if it comes next. */
    private boolean accept(String... symbols) {
        while (position < text.length()
                && (text.charAt(position) <= ' ' || Character.isSpaceChar(text.charAt(position)))) {
            position++;
        }
        for (String symbol : symbols) {
            if (text.startsWith(symbol, position)) {
                position += symbol.length();
                return true;
            }
        }
        return false;
    }

    private boolean accept(Pattern token) {
        Matcher matcher = token.matcher(text).region(position, text.length());
        boolean matches = matcher.lookingAt();
        position = matches ? matcher.end() : position;
        return matches;
    }

    /** The fault of what follows a complete term and is no operator. */
    private StopException unexpected() {
        int next = text.codePointAt(position);
        if (Character.isLetterOrDigit(next) || next == '(' || next == '√') {
            return fault(position, "An operator such as * must come here.");
        }
        return fault(
                position,
                next == ')' ? "This ) closes nothing." : "'" + Character.toString(next) + "' is no operator.");
    }

    private StopException fault(int index, String cause) {
        return new StopException(Status.INVALID, "Option phi, column " + (index + 1) + " of '" + text + "': " + cause);
    }
}
