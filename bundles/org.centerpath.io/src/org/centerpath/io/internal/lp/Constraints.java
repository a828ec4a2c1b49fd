package org.centerpath.io.internal.lp;

import java.io.IOException;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.Place;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.internal.Rows;
import org.centerpath.io.internal.lp.LpToken.Kind;
import org.eclipse.jdt.annotation.Nullable;

/** Reads constraints: {@code sum <= 4}, {@code 4 >= sum} and {@code 1 <= sum <= 4}, each with a label or none. */
final class Constraints {
    private static final String MOVE_LEFT = "Put all variables on one side, and one number on the other.";

    private final LpLexer lexer;
    private final ReadLog log;
    private final Expressions expressions;
    private final Rows rows;
    private double lower;
    private double upper;

    Constraints(LpLexer lexer, ReadLog log, Expressions expressions, Rows rows) {
        this.lexer = lexer;
        this.log = log;
        this.expressions = expressions;
        this.rows = rows;
    }

    /** Reads {@code name:} if it comes next. */
    String readLabel() throws IOException, ModelException {
        Kind kind = lexer.peek().kind;
        if (kind != Kind.NAME && kind != Kind.NUMBER || lexer.peek(1).kind != Kind.COLON) {
            return "";
        }
        String label = lexer.next().text();
        lexer.next();
        return label;
    }

    /** Reads a section. Cuts are dropped: they only tighten the relaxation of an integer program. */
    void readSection(boolean kept) throws IOException, ModelException {
        boolean first = true;
        while (!Keyword.endsSection(lexer)) {
            Place start = lexer.peek().snapshot();
            boolean runsOn = !first && !lexer.peek().startsLine;
            String label = readLabel();
            readConstraint(kept ? rows.size() : Expressions.NOWHERE, runsOn && label.isEmpty() ? start : null);
            if (kept) {
                rows.add(label, start, lower, upper);
            }
            first = false;
        }
    }

    /** @param runOn where the constraint starts, if it has no label and shares a line with the previous one */
    private void readConstraint(int row, @Nullable Place runOn) throws IOException, ModelException {
        lower = Double.NEGATIVE_INFINITY;
        upper = Double.POSITIVE_INFINITY;
        if (startsWithLimit()) {
            readLimitFirst(row);
        } else {
            double constant = lexer.peek().isRelation() ? 0 : expressions.readSum(row);
            // Unless it is a whole constraint on that line, such text was meant as part of the right-hand side.
            if (runOn != null && (!lexer.peek().isRelation() || lexer.peek().line != runOn.line())) {
                throw log.invalid(runOn, "The right-hand side goes on after its number.", MOVE_LEFT);
            }
            readRightSide(constant);
        }
        if (lexer.peek().kind == Kind.ARROW) {
            throw log.unsupportedFeature(lexer.peek(), "indicator constraints");
        }
    }

    private boolean startsWithLimit() throws IOException, ModelException {
        int length = expressions.limitLength();
        return length > 0 && lexer.peek(length).isRelation();
    }

    private void readLimitFirst(int row) throws IOException, ModelException {
        Place place = lexer.peek().snapshot();
        double limit = expressions.readLimit(MOVE_LEFT);
        Kind relation = lexer.next().kind;
        int length = expressions.limitLength();
        if (length > 0 && lexer.peek(length).startsLine && Double.isFinite(limit)) {
            restrict(relation, expressions.readLimit(MOVE_LEFT) - limit, place); // A row with no variables.
            return;
        }
        double constant = expressions.readSum(row);
        restrict(mirror(relation), limit - constant, place);
        if (lexer.peek().isRelation()) {
            if (lexer.peek().kind != relation || relation == Kind.EQUAL) {
                throw log.invalid(
                        lexer.peek(), "The two relations do not point the same way.", "Write 1 <= x + y <= 4.");
            }
            readRightSide(constant);
        }
    }

    private void readRightSide(double constant) throws IOException, ModelException {
        if (!lexer.peek().isRelation()) {
            throw lexer.expected(
                    "+, -, <=, >= or =", "Join terms with signs, and end a constraint with a relation and a number.");
        }
        Kind relation = lexer.next().kind;
        Place place = lexer.peek().snapshot();
        restrict(relation, expressions.readLimit(MOVE_LEFT) - constant, place);
    }

    /** The relation with its sides swapped. */
    static Kind mirror(Kind relation) {
        return relation == Kind.EQUAL ? relation : relation == Kind.LESS ? Kind.GREATER : Kind.LESS;
    }

    private void restrict(Kind relation, double limit, Place place) throws ModelException {
        lower = relation == Kind.LESS ? lower : limit;
        upper = relation == Kind.GREATER ? upper : limit;
        log.requireAttainable(place, lower, upper);
    }
}
