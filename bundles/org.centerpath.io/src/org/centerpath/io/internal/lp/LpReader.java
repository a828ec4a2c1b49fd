package org.centerpath.io.internal.lp;

import java.io.IOException;
import org.centerpath.core.ProblemDraft;
import org.centerpath.core.Sense;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.Lines;
import org.centerpath.io.internal.Place;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.internal.Variables;
import org.centerpath.io.internal.lp.LpToken.Kind;

/** One reading of CPLEX LP: the objective, and then the sections that its headers announce. */
final class LpReader {
    private static final String BOUND = "Write a bound as x <= 4, 1 <= x <= 4, x = 2 or x free.";

    private final LpDialect dialect;
    private final LpLexer lexer;
    private final ReadLog log;
    private final Variables variables;
    private final JoinedWords joined;
    private final Headers headers;
    private final Expressions expressions;
    private final Constraints constraints;
    private Sense sense = Sense.MINIMIZE;
    private String objectiveName = "";
    private double constant;

    /** @param spaced whether names end only at blanks */
    LpReader(Lines lines, ReadLog log, LpDialect dialect, boolean spaced) {
        this.dialect = dialect;
        this.log = log;
        variables = new Variables(log);
        joined = new JoinedWords(variables.names(), log);
        lexer = new LpLexer(lines, log, dialect, spaced, variables.names(), joined);
        headers = new Headers(lexer, variables.names(), spaced && dialect.isSigned());
        expressions = new Expressions(lexer, headers, variables, joined, dialect);
        constraints = new Constraints(lexer, headers, expressions, dialect);
    }

    JoinedWords joinedWords() {
        return joined;
    }

    void read() throws ModelException, IOException {
        readObjective();
        Keyword section;
        do {
            section = readSection();
        } while (section != Keyword.END);
        // Xpress allows any text after End.
        if (dialect != LpDialect.XPRESS && lexer.peek().kind != Kind.END_OF_FILE) {
            throw log.invalid(lexer.peek(), "There is more after End.", "Move it up, or make it a comment with \\.");
        }
    }

    /** The model that has been read. */
    Model finish() {
        variables.warnOfEmptyRanges();
        ProblemDraft draft = constraints.draft(variables).hessian(expressions.hessian());
        draft.sense(sense).constant(constant);
        if (!objectiveName.isEmpty()) {
            draft.objectiveName(objectiveName);
        }
        if (!lexer.constantName().isEmpty()) {
            draft = ConstantVariable.remove(draft.build(), lexer.constantName());
        }
        return log.finish(draft, lexer.problemName());
    }

    private void readObjective() throws IOException, ModelException {
        if (!lexer.peek().isSense()) {
            throw lexer.expected("Minimize or Maximize", "Start with one of them; a comment starts with \\.");
        }
        sense = lexer.next().sense();
        if (lexer.peek().is("multi-objectives")
                || lexer.peek().is("multi") && lexer.peek(2).is("objectives")) {
            throw log.severalObjectives(lexer.peek());
        }
        objectiveName = constraints.readLabel();
        var terms = new LpTerms();
        headers.setInObjective(true);
        Place start = lexer.peek().snapshot();
        constant = headers.endsSection() ? 0 : expressions.readSum(terms, true);
        headers.setInObjective(false);
        if (dialect == LpDialect.PULP) {
            constraints.warnOfConstant(constant, start);
        }
        terms.addTo(variables);
        if (!headers.endsSection()) {
            Place place = lexer.peek().snapshot();
            ModelException unexpected = lexer.expected(
                    "+, - or Subject To", "Join terms with signs, and put Subject To before constraints.");
            throw isAnotherObjective() ? log.severalObjectives(place) : unexpected;
        }
    }

    /** Whether a sense or a label comes next, and then a sum with no relation. */
    private boolean isAnotherObjective() throws IOException, ModelException {
        if (!lexer.peek().startsLine || lexer.peek().isSense()) {
            return lexer.peek().startsLine;
        }
        if (constraints.readLabel().isEmpty()) {
            return false;
        }
        while (!lexer.peek().isRelation() && !headers.endsSection()) {
            lexer.next();
        }
        return !lexer.peek().isRelation();
    }

    /** Reads a header and its section. */
    private Keyword readSection() throws IOException, ModelException {
        Place place = lexer.peek().snapshot();
        Keyword.Spelling header = headers.next()
                .orElseThrow(() ->
                        log.invalid(place, "The file ends without End.", "Check that it is complete, and add End."));
        for (int k = 0; k < header.words().length; k++) {
            lexer.next();
        }
        if (header.words().length > 1) {
            lexer.accept(Kind.COLON);
        }
        switch (header.keyword()) {
            case CONSTRAINTS -> constraints.readSection(true);
            case LAZY_CONSTRAINTS -> {
                skipLevel();
                constraints.readSection(true);
            }
            case USER_CUTS -> constraints.readSection(false);
            case BOUNDS -> readBounds();
            case GENERAL, INTEGER, BINARY, SEMI_CONTINUOUS, PARTIAL_INTEGER -> readDiscrete(header.keyword());
            case SOS -> skipSets();
            case GENERAL_CONSTRAINTS -> refuseUnlessEmpty(place, "general constraints");
            case PIECEWISE -> refuseUnlessEmpty(place, "piecewise-linear parts");
            case SCENARIO -> throw log.unsupportedFeature(place, "several scenarios");
            case OBJECTIVE -> throw log.severalObjectives(place);
            case END -> {}
        }
        return header.keyword();
    }

    private void refuseUnlessEmpty(Place place, String what) throws IOException, ModelException {
        if (!headers.endsSection()) {
            throw log.unsupportedFeature(place, what);
        }
    }

    /** Gurobi's level after Lazy Constraints says only when they join the search for an integer solution. */
    private void skipLevel() throws IOException, ModelException {
        LpToken level = lexer.peek();
        if (level.kind != Kind.NUMBER || level.startsLine || lexer.peek(1).kind == Kind.COLON) {
            return;
        }
        if (lexer.peek(1).startsLine || lexer.peek(2).kind == Kind.COLON) {
            lexer.next();
        } else if (level.is("1") || level.is("2") || level.is("3")) {
            log.warn(
                    "numbers after Lazy Constraints",
                    level,
                    level.quoted() + " is read as the start of a constraint, and not as a level.",
                    "Start the constraint on a new line.");
        }
    }

    private void readBounds() throws IOException, ModelException {
        while (!headers.endsSection()) {
            int j;
            if (lexer.peek().isSign() || expressions.limitLength() > 0) {
                Place place = lexer.peek().snapshot();
                double limit = expressions.readLimit(BOUND);
                Kind relation = lexer.readRelation("<=, >= or =", BOUND);
                j = expressions.readVariable();
                bound(j, relation.mirror(), limit, place);
                if (lexer.peek().isRelation() && (lexer.peek().kind != relation || relation == Kind.EQUAL)) {
                    throw log.invalid(lexer.peek(), "The two relations do not point the same way.", BOUND);
                }
                if (!lexer.peek().isRelation()) {
                    continue;
                }
            } else {
                j = expressions.readVariable();
            }
            readBoundAfterName(j);
        }
    }

    private void readBoundAfterName(int j) throws IOException, ModelException {
        if (lexer.peek().is("free")) {
            variables.setLower(j, Double.NEGATIVE_INFINITY, lexer.peek());
            variables.setUpper(j, Double.POSITIVE_INFINITY, lexer.next());
        } else {
            Kind relation = lexer.readRelation("<=, >= or =", BOUND);
            Place place = lexer.peek().snapshot();
            bound(j, relation, expressions.readLimit(BOUND), place);
        }
    }

    private void bound(int j, Kind relation, double limit, Place place) throws ModelException {
        if (relation != Kind.LESS) {
            variables.setLower(j, limit, place);
        }
        if (relation != Kind.GREATER) {
            variables.setUpper(j, limit, place);
        }
    }

    private void readDiscrete(Keyword section) throws IOException, ModelException {
        while (!headers.endsSection() || isListedVariable()) {
            Place place = lexer.peek().snapshot();
            int j = expressions.readVariable();
            boolean semi = section == Keyword.SEMI_CONTINUOUS;
            log.discrete(place, semi ? "semi-continuous variables" : "integer variables");
            if ((semi || section == Keyword.PARTIAL_INTEGER) && lexer.accept(Kind.GREATER)) {
                // Xpress's threshold stands apart from the bounds, so they are the relaxation already.
                expressions.readLimit("Write a threshold as x >= 2.");
            } else if (semi) {
                variables.markSemiContinuous(j);
            } else if (section == Keyword.BINARY
                    || section == Keyword.INTEGER && dialect == LpDialect.XPRESS && !variables.hasBound(j)) {
                variables.markBinary(j);
            }
        }
    }

    /**
     * A known variable that is spelt like a header is a variable, unless it ends the file or is in column 1, where only
     * PuLP lists variables.
     */
    private boolean isListedVariable() throws IOException, ModelException {
        return (lexer.peek().column > 1 || dialect == LpDialect.PULP || dialect == LpDialect.LIKE_PULP)
                && lexer.peek().find(variables.names()) >= 0
                && lexer.peek(1).kind != Kind.END_OF_FILE;
    }

    private void skipSets() throws IOException, ModelException {
        while (!headers.endsSection()) {
            log.discrete(lexer.next(), ReadLog.SOS);
        }
    }
}
