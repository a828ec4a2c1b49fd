package org.centerpath.io.internal.lp;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.centerpath.core.ProblemDraft;
import org.centerpath.core.Triplets;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.Place;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.internal.Rows;
import org.centerpath.io.internal.Variables;
import org.centerpath.io.internal.lp.LpToken.Kind;
import org.centerpath.tabular.UserText;

/** Reads lp_solve's relations: constraints, second limits of constraints, and bounds. */
final class LpSolveRelations {
    private static final String RANGE = "Write 1 <= x + y <= 4, with numbers alone on the outside.";
    private static final String PREFIX = "R";

    private final LpSolveLexer lexer;
    private final ReadLog log;
    private final LpSolveSums sums;
    private final Variables variables;
    private final Rows rows;
    private final Map<String, Integer> rowOfName = new HashMap<>();
    private final Triplets entries = new Triplets();
    private final LpTerms terms = new LpTerms();
    /** The limits that the current statement puts on its terms. NaN stands for none. */
    private double lower;

    private double upper;

    LpSolveRelations(LpSolveLexer lexer, LpSolveSums sums, Variables variables) {
        this.lexer = lexer;
        this.log = lexer.log;
        this.sums = sums;
        this.variables = variables;
        rows = new Rows(log, PREFIX);
    }

    /** Starts the problem with these constraints. */
    ProblemDraft draft() {
        ProblemDraft draft = variables.draft(entries, rows.size());
        rows.addTo(draft);
        return draft;
    }

    /** Reads a statement up to its semicolon. With no label and one term it is a bound. */
    void read() throws IOException, ModelException {
        Place start = lexer.peek().snapshot();
        String label = "";
        if (lexer.peek().kind == Kind.NAME && lexer.peek(1).kind == Kind.COLON) {
            label = lexer.next().text();
            lexer.next();
        }
        terms.clear();
        lower = Double.NaN;
        upper = Double.NaN;
        if (!label.isEmpty() && lexer.peek().isRelation()) {
            readSecondLimit(label, start);
            return;
        }
        readSides(start);
        if (!label.isEmpty() || terms.size() > 1) {
            addRow(label, start);
        } else if (terms.size() == 1 && terms.coefficient(0) != 0) {
            addBound(terms.variable(0), terms.coefficient(0), start);
        } else if (terms.size() == 0 || lower > 0 || upper < 0) {
            throw log.invalid(start, "No variable has a part in this relation.", "Remove it, or give it a label.");
        }
    }

    /** The variables go to the left, unless all of them are on the right. */
    private void readSides(Place start) throws IOException, ModelException {
        double left = sums.readSide(terms, 1);
        Kind relation = readRelation();
        boolean variablesOnLeft = terms.size() > 0;
        double middle = sums.readSide(terms, variablesOnLeft ? -1 : 1);
        if (variablesOnLeft || terms.size() == 0 && !lexer.peek().isRelation()) {
            restrict(relation, middle - left, start);
        } else {
            restrict(relation.mirror(), left - middle, start);
        }
        if (lexer.peek().isRelation()) {
            Place second = lexer.peek().snapshot();
            if (variablesOnLeft) {
                throw lexer.expected("a semicolon", LpSolveReader.SEMICOLONS + " " + RANGE);
            }
            if (lexer.next().kind != relation || relation == Kind.EQUAL) {
                throw log.invalid(second, "The two relations do not point the same way.", RANGE);
            }
            restrict(relation, readNumbers(RANGE) - middle, second);
        }
    }

    private Kind readRelation() throws IOException, ModelException {
        return lexer.readRelation("+, -, <=, >= or =", "In lp_solve's format, write a constraint as c: 3 x + y <= 4;");
    }

    /** Reads a side that must have no variables. */
    private double readNumbers(String remedy) throws IOException, ModelException {
        Place place = lexer.peek().snapshot();
        int known = terms.size();
        double sum = sums.readSide(terms, 1);
        if (terms.size() > known) {
            throw log.invalid(place, "This limit holds a variable.", remedy);
        }
        return sum;
    }

    private void restrict(Kind relation, double limit, Place at) throws ModelException {
        if (Double.isNaN(limit)) {
            throw log.invalid(at, "Both sides are infinite.", "Put the variables on one of them.");
        }
        lower = relation == Kind.LESS ? lower : limit;
        upper = relation == Kind.GREATER ? upper : limit;
        log.requireAttainable(at, lower, upper);
    }

    private void addRow(String label, Place at) {
        terms.markUsed(log.slips());
        terms.addTo(entries, rows.size());
        if (label.isEmpty()) {
            rowOfName.putIfAbsent(PREFIX + (rows.size() + 1), rows.size());
        } else {
            rowOfName.put(label, rows.size());
        }
        rows.add(
                label,
                at,
                Double.isNaN(lower) ? Double.NEGATIVE_INFINITY : lower,
                Double.isNaN(upper) ? Double.POSITIVE_INFINITY : upper);
    }

    /** Bounds a·x. Of several bounds on one side, the tightest counts. */
    private void addBound(int j, double a, Place at) throws ModelException {
        double least = (a > 0 ? lower : upper) / a + 0.0;
        double most = (a > 0 ? upper : lower) / a + 0.0;
        if (!Double.isNaN(least)) {
            variables.raiseLower(j, least, at);
        }
        if (!Double.isNaN(most)) {
            variables.reduceUpper(j, most, at);
        }
    }

    /** Reads the rest of {@code name: >= 2}, which gives an earlier constraint the limit that it lacks. */
    private void readSecondLimit(String label, Place at) throws IOException, ModelException {
        int i = rowOfName.getOrDefault(label, -1);
        if (i < 0) {
            throw log.invalid(
                    at, "No earlier constraint is called " + UserText.quote(label) + ".", "Check its spelling.");
        }
        restrict(readRelation(), readNumbers("Write a second limit as name: >= 2;"), at);
        if (!Double.isNaN(lower) && Double.isFinite(rows.lower(i))
                || !Double.isNaN(upper) && Double.isFinite(rows.upper(i))) {
            throw log.invalid(at, UserText.quote(label) + " has a limit on this side already.", "Keep one of the two.");
        }
        rows.setLimits(i, Double.isNaN(lower) ? rows.lower(i) : lower, Double.isNaN(upper) ? rows.upper(i) : upper);
    }
}
