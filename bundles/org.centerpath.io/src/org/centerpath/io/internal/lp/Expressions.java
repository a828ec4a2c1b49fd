package org.centerpath.io.internal.lp;

import java.io.IOException;
import org.centerpath.core.Bounds;
import org.centerpath.core.ProblemDraft;
import org.centerpath.core.Triplets;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.Place;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.internal.Variables;
import org.centerpath.io.internal.lp.LpToken.Kind;

/** Reads sums of terms into the objective and the rows of A, and the numbers that limit them. */
final class Expressions {
    /** The row that stands for the objective. */
    static final int OBJECTIVE = -1;
    /** The row whose terms are dropped. */
    static final int NOWHERE = -2;

    private static final String BRACKET = "Write squares and products as in [ 4 x^2 + 2 x * y ] / 2.";

    private final LpLexer lexer;
    private final ReadLog log;
    private final Variables variables;
    private final Triplets entries = new Triplets();
    private final Triplets hessian = new Triplets();

    Expressions(LpLexer lexer, ReadLog log, Variables variables) {
        this.lexer = lexer;
        this.log = log;
        this.variables = variables;
    }

    ProblemDraft draft(int rows) {
        return variables.draft(entries, rows).hessian(hessian.toMatrix(variables.size(), variables.size()));
    }

    /** Reads one or more terms into a row, and returns the sum of the constants among them. */
    double readSum(int row) throws IOException, ModelException {
        double constant = 0;
        do {
            double sign = readSigns();
            LpToken token = lexer.peek();
            if (token.kind == Kind.NUMBER) {
                double value = sign * log.finite(token, lexer.next().value);
                if (lexer.accept(Kind.TIMES) || isVariableAfterNumber()) {
                    readTerm(row, value);
                } else {
                    constant += value;
                }
            } else if (token.kind == Kind.OPEN) {
                readBracket(row, sign);
            } else {
                readTerm(row, sign);
            }
        } while (lexer.peek().isSign());
        return constant;
    }

    /** A name after a number is the term's variable, unless it is a label or starts the header of a section. */
    private boolean isVariableAfterNumber() throws IOException, ModelException {
        if (lexer.peek().kind != Kind.NAME) {
            return false;
        }
        LpToken after = lexer.peek(1);
        boolean apart = lexer.peek().startsLine || after.kind == Kind.NAME && !after.startsLine;
        return after.kind != Kind.COLON && !(apart && Keyword.endsSection(lexer));
    }

    private void readTerm(int row, double coefficient) throws IOException, ModelException {
        if (lexer.peek().startsLine && lexer.peek(1).startsLine && Keyword.endsSection(lexer)) {
            throw lexer.expected("a term", "Finish the sum before it.");
        }
        int j = readVariable();
        if (lexer.peek().kind == Kind.POWER || lexer.peek().kind == Kind.TIMES && lexer.peek(1).kind == Kind.NAME) {
            throw row == OBJECTIVE
                    ? log.invalid(lexer.peek(), "A quadratic term stands outside brackets.", BRACKET)
                    : log.unsupportedFeature(lexer.peek(), "quadratic constraints");
        }
        if (row >= 0) {
            entries.add(row, j, coefficient);
        } else if (row == OBJECTIVE) {
            variables.addCost(j, coefficient);
        }
    }

    /** Reads a name, and declares the variable if it is new. */
    int readVariable() throws IOException, ModelException {
        if (lexer.peek().kind != Kind.NAME) {
            throw lexer.expected("a variable", "Write each term as a number and a name, as in 3 bread.");
        }
        LpToken token = lexer.next();
        int known = variables.size();
        int j = token.intern(variables.names());
        if (j == known && token.hasArithmetic() && LpNames.looksLikeArithmetic(token.text())) {
            String remedy = "LP files have no parentheses or division: multiply the terms out.";
            if (token.text().startsWith("(")) {
                throw log.invalid(token, token.quoted() + " is not a name.", remedy);
            }
            log.warn("names that look like arithmetic", token, token.quoted() + " is read as one name.", remedy);
        }
        return j;
    }

    private void readBracket(int row, double outerSign) throws IOException, ModelException {
        if (row != OBJECTIVE) {
            throw log.unsupportedFeature(lexer.peek(), "quadratic constraints");
        }
        lexer.next();
        while (lexer.peek().kind != Kind.CLOSE) {
            readProduct(outerSign * readSigns());
            if (!lexer.peek().isSign() && lexer.peek().kind != Kind.CLOSE) {
                throw lexer.expected("+, - or ]", BRACKET);
            }
        }
        Place close = lexer.next().snapshot();
        if (!lexer.accept(Kind.SLASH) || !acceptTwo()) {
            throw log.invalid(
                    close,
                    "The bracket is not followed by / 2, and readers disagree on whether to halve it.",
                    "End it with ] / 2, and double its coefficients if they are meant in full.");
        }
    }

    /** The bracket is halved, so Qₓₓ = a for a term a·x², and Qₓᵧ = Qᵧₓ = a/2 for a term a·x·y. */
    private void readProduct(double sign) throws IOException, ModelException {
        Place place = lexer.peek().snapshot();
        double a = sign;
        if (lexer.peek().kind == Kind.NUMBER) {
            a *= lexer.next().value;
            lexer.accept(Kind.TIMES);
        }
        int i = readVariable();
        int j = i;
        if (lexer.accept(Kind.TIMES)) {
            j = readVariable();
        } else if (!lexer.accept(Kind.POWER) || !acceptTwo()) {
            throw lexer.expected("a square or a product", BRACKET);
        }
        double q = log.finite(place, i == j ? a : a / 2);
        hessian.add(i, j, q);
        if (i != j) {
            hessian.add(j, i, q);
        }
    }

    private boolean acceptTwo() throws IOException, ModelException {
        return lexer.peek().value == 2 && lexer.accept(Kind.NUMBER);
    }

    private double readSigns() throws IOException, ModelException {
        double sign = 1;
        while (lexer.peek().isSign()) {
            sign = lexer.next().kind == Kind.MINUS ? -sign : sign;
        }
        return sign;
    }

    /** The number of tokens in the limit that comes next, such as {@code 4} or {@code -inf}; 0 if none does. */
    int limitLength() throws IOException, ModelException {
        int k = lexer.peek().isSign() ? 1 : 0;
        LpToken token = lexer.peek(k);
        return token.kind == Kind.NUMBER || token.isInfinity() && token.find(variables.names()) < 0 ? k + 1 : 0;
    }

    double readLimit(String remedy) throws IOException, ModelException {
        double sign = readSigns();
        if (lexer.peek().kind != Kind.NUMBER && !lexer.peek().isInfinity()) {
            throw lexer.expected("a number", remedy);
        }
        LpToken token = lexer.next();
        boolean finite = token.kind == Kind.NUMBER && token.value < Bounds.INFINITE;
        return sign * (finite ? token.value : Double.POSITIVE_INFINITY);
    }
}
