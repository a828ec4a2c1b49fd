package org.centerpath.io.internal.lp;

import java.io.IOException;
import org.centerpath.core.ProblemDraft;
import org.centerpath.core.Triplets;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.Place;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.internal.Rows;
import org.centerpath.io.internal.Variables;
import org.centerpath.io.internal.lp.LpToken.Kind;
import org.eclipse.jdt.annotation.Nullable;

/** Reads constraints: {@code sum <= 4}, {@code 4 >= sum} and {@code 1 <= sum <= 4}, each with a label or none. */
final class Constraints {
    private static final String MOVE_LEFT = "Put all variables on one side, and one number on the other.";

    private final LpLexer lexer;
    private final ReadLog log;
    private final Headers headers;
    private final Expressions expressions;
    private final Rows rows;
    private final Triplets entries = new Triplets();
    private final LpTerms terms = new LpTerms();
    private final LpDialect dialect;
    private double constant;
    private double lower;
    private double upper;
    /** Whether the row is a special ordered set, as Xpress's {@code sum = S1} and JuMP's {@code S1:: x:1} are. */
    private boolean isSet;

    Constraints(LpLexer lexer, Headers headers, Expressions expressions, LpDialect dialect) {
        this.lexer = lexer;
        this.log = lexer.log;
        this.headers = headers;
        this.expressions = expressions;
        this.dialect = dialect;
        rows = new Rows(log);
    }

    /** Starts the problem with these constraints. */
    ProblemDraft draft(Variables variables) {
        ProblemDraft draft = variables.draft(entries, rows.size());
        rows.addTo(draft);
        return draft;
    }

    /** Reads {@code name:}, or Mosek's {@code name::} for a range, if it comes next. */
    String readLabel() throws IOException, ModelException {
        Kind kind = lexer.peek().kind;
        if (kind != Kind.NAME && kind != Kind.NUMBER || lexer.peek(1).kind != Kind.COLON) {
            return "";
        }
        String label = lexer.next().text();
        lexer.next();
        lexer.accept(Kind.COLON);
        return label;
    }

    /** Reads a section. Cuts are dropped: they only tighten the relaxation of an integer program. */
    void readSection(boolean kept) throws IOException, ModelException {
        boolean first = true;
        while (!headers.endsSection()) {
            Place start = lexer.peek().snapshot();
            boolean runsOn = !first && !lexer.peek().startsLine;
            String label = readLabel();
            readConstraint(runsOn && label.isEmpty() ? start : null);
            if (!kept) {
                log.warnOfDroppedCut(start);
            } else if (!isSet) {
                warnOfConstant(constant, start);
                terms.addTo(entries, rows.size());
                rows.add(label, start, lower, upper);
            }
            first = false;
        }
    }

    /** @param runOn where the constraint starts, if it has no label and shares a line with the previous one */
    private void readConstraint(@Nullable Place runOn) throws IOException, ModelException {
        lower = Double.NEGATIVE_INFINITY;
        upper = Double.POSITIVE_INFINITY;
        isSet = false;
        constant = 0;
        terms.clear();
        if (startsSet()) {
            skipSet();
        } else if (startsWithLimit()) {
            readLimitFirst();
        } else {
            constant = lexer.peek().isRelation() ? 0 : expressions.readSum(terms, false);
            // Unless it is a whole constraint on that line, such text was meant as part of the right-hand side.
            if (runOn != null && (!lexer.peek().isRelation() || lexer.peek().line != runOn.line())) {
                throw log.invalid(runOn, "The right-hand side goes on after its number.", MOVE_LEFT);
            }
            readRightSide();
        }
        if (lexer.peek().kind == Kind.ARROW) {
            throw log.unsupportedFeature(lexer.peek(), "indicator constraints");
        }
    }

    /** Gurobi and PuLP put no constant among the variables, but they do let a variable be called 7. */
    void warnOfConstant(double value, Place at) {
        if (value != 0 && dialect.needsBlanks()) {
            log.warn(
                    "constants among the variables",
                    at,
                    "A number with no variable is read as a constant.",
                    "If it is a variable's name, rename the variable or export the model as MPS.");
        }
    }

    private boolean startsSet() throws IOException, ModelException {
        return isSetType(lexer.peek()) && lexer.peek(1).kind == Kind.COLON && lexer.peek(2).kind == Kind.COLON;
    }

    private static boolean isSetType(LpToken token) {
        return token.is("s1") || token.is("s2");
    }

    /** Among the constraints, a set ends with its line. */
    private void skipSet() throws IOException, ModelException {
        isSet = true;
        do {
            log.discrete(lexer.next(), ReadLog.SOS);
        } while (!lexer.peek().startsLine);
    }

    private boolean startsWithLimit() throws IOException, ModelException {
        int length = expressions.limitLength();
        return length > 0 && lexer.peek(length).isRelation();
    }

    private void readLimitFirst() throws IOException, ModelException {
        Place place = lexer.peek().snapshot();
        double limit = expressions.readLimit(MOVE_LEFT);
        Kind relation = lexer.next().kind;
        int length = expressions.limitLength();
        if (length > 0 && lexer.peek(length).startsLine && Double.isFinite(limit)) {
            constant = limit; // The row has no variables.
            restrict(relation, expressions.readLimit(MOVE_LEFT) - constant, place);
            return;
        }
        constant = expressions.readSum(terms, false);
        restrict(relation.mirror(), limit - constant, place);
        if (lexer.peek().isRelation()) {
            if (lexer.peek().kind != relation || relation == Kind.EQUAL) {
                throw log.invalid(
                        lexer.peek(), "The two relations do not point the same way.", "Write 1 <= x + y <= 4.");
            }
            readRightSide();
        }
    }

    private void readRightSide() throws IOException, ModelException {
        Kind relation = lexer.readRelation(
                "+, -, <=, >= or =", "Join terms with signs, and end a constraint with a relation and a number.");
        Place place = lexer.peek().snapshot();
        isSet = relation == Kind.EQUAL && isSetType(lexer.peek()) && lexer.peek(1).startsLine;
        if (isSet) {
            log.discrete(lexer.next(), ReadLog.SOS);
        } else {
            restrict(relation, expressions.readLimit(MOVE_LEFT) - constant, place);
        }
    }

    private void restrict(Kind relation, double limit, Place place) throws ModelException {
        lower = relation == Kind.LESS ? lower : limit;
        upper = relation == Kind.GREATER ? upper : limit;
        log.requireAttainable(place, lower, upper);
    }
}
