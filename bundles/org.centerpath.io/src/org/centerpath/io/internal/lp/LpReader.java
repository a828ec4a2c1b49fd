package org.centerpath.io.internal.lp;

import java.io.IOException;
import java.util.Locale;
import org.centerpath.core.ProblemDraft;
import org.centerpath.core.Sense;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.internal.Lines;
import org.centerpath.io.internal.Place;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.internal.Rows;
import org.centerpath.io.internal.Variables;
import org.centerpath.io.internal.lp.LpToken.Kind;

/** Reads CPLEX LP: the objective, and then the sections that its headers announce. */
public final class LpReader {
    private static final String BOUND = "Write a bound as x <= 4, 1 <= x <= 4, x = 2 or x free.";

    private final LpLexer lexer;
    private final ReadLog log;
    private final Variables variables;
    private final Rows rows;
    private final Expressions expressions;
    private final Constraints constraints;

    private LpReader(Lines lines, ReadLog log) {
        this.log = log;
        lexer = new LpLexer(lines, log);
        variables = new Variables(log);
        rows = new Rows(log);
        expressions = new Expressions(lexer, log, variables);
        constraints = new Constraints(lexer, log, expressions, rows);
    }

    public static Model read(Source source, ReadOptions options) throws ModelException, IOException {
        var log = new ReadLog(source, options);
        try (var lines = new Lines(source, options.checkpoint(), log::warnOfLegacyEncoding)) {
            return new LpReader(lines, log).read();
        }
    }

    private Model read() throws ModelException, IOException {
        Sense sense = readSense();
        String label = constraints.readLabel();
        double constant = Keyword.endsSection(lexer) ? 0 : expressions.readSum(Expressions.OBJECTIVE);
        if (!Keyword.endsSection(lexer)) {
            throw lexer.expected("+, - or Subject To", "Join terms with signs, and put Subject To before constraints.");
        }
        Keyword section;
        do {
            section = readSection();
        } while (section != Keyword.END);
        if (lexer.peek().kind != Kind.END_OF_FILE) {
            throw log.invalid(lexer.peek(), "There is more after End.", "Move it up, or make it a comment with \\.");
        }
        variables.warnOfEmptyRanges();
        ProblemDraft draft = expressions.draft(rows.size()).sense(sense).constant(constant);
        rows.addTo(draft);
        return log.finish(label.isEmpty() ? draft : draft.objectiveName(label), lexer.problemName());
    }

    private Sense readSense() throws IOException, ModelException {
        LpToken first = lexer.peek();
        String word = first.text().toLowerCase(Locale.ROOT);
        boolean known = LpNames.SENSES.contains(word);
        if (first.kind == Kind.SLASH || known && lexer.peek(1).kind == Kind.COLON) {
            throw log.unsupported(
                    first,
                    "This looks like lp_solve's LP format, which is not the CPLEX LP format.",
                    "Have lp_solve write it as MPS, or use the headers Minimize, Subject To and End, with no colons.");
        }
        if (!known) {
            throw lexer.expected("Minimize or Maximize", "Start with one of them; a comment starts with \\.");
        }
        lexer.next();
        return word.startsWith("max") ? Sense.MAXIMIZE : Sense.MINIMIZE;
    }

    /** Reads a header and its section. */
    private Keyword readSection() throws IOException, ModelException {
        Place place = lexer.peek().snapshot();
        Keyword.Spelling header = Keyword.next(lexer)
                .orElseThrow(() ->
                        log.invalid(place, "The file ends without End.", "Check that it is complete, and add End."));
        for (int k = 0; k < header.words().length; k++) {
            lexer.next();
        }
        if (header.words().length > 1) {
            lexer.accept(Kind.COLON);
        }
        switch (header.keyword()) {
            case CONSTRAINTS, LAZY_CONSTRAINTS -> constraints.readSection(true);
            case USER_CUTS -> constraints.readSection(false);
            case BOUNDS -> readBounds();
            case GENERAL, BINARY, SEMI_CONTINUOUS -> readDiscrete(header.keyword());
            case SOS -> skipSets();
            case GENERAL_CONSTRAINTS -> throw log.unsupportedFeature(place, "general or piecewise-linear parts");
            case END -> {}
        }
        return header.keyword();
    }

    private void readBounds() throws IOException, ModelException {
        while (!Keyword.endsSection(lexer)) {
            int j;
            if (lexer.peek().isSign() || expressions.limitLength() > 0) {
                Place place = lexer.peek().snapshot();
                double limit = expressions.readLimit(BOUND);
                Kind relation = readRelation();
                j = expressions.readVariable();
                bound(j, Constraints.mirror(relation), limit, place);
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
            Kind relation = readRelation();
            Place place = lexer.peek().snapshot();
            bound(j, relation, expressions.readLimit(BOUND), place);
        }
    }

    private Kind readRelation() throws IOException, ModelException {
        if (!lexer.peek().isRelation()) {
            throw lexer.expected("<=, >= or =", BOUND);
        }
        return lexer.next().kind;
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
        while (!Keyword.endsSection(lexer) || isListedVariable()) {
            Place place = lexer.peek().snapshot();
            int j = expressions.readVariable();
            if (section == Keyword.SEMI_CONTINUOUS) {
                log.discrete(place, "semi-continuous variables");
                variables.markSemiContinuous(j);
            } else {
                log.discrete(place, "integer variables");
            }
            if (section == Keyword.BINARY) {
                variables.markBinary(j);
            }
        }
    }

    /** A known variable that is spelt like a header is a variable, unless it is in column 1 or ends the file. */
    private boolean isListedVariable() throws IOException, ModelException {
        return lexer.peek().column > 1
                && lexer.peek().find(variables.names()) >= 0
                && lexer.peek(1).kind != Kind.END_OF_FILE;
    }

    private void skipSets() throws IOException, ModelException {
        while (!Keyword.endsSection(lexer)) {
            log.discrete(lexer.next(), "special ordered sets");
        }
    }
}
