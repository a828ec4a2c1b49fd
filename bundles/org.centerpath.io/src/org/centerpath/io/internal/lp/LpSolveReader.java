package org.centerpath.io.internal.lp;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.centerpath.core.Sense;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.internal.Lines;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.internal.Variables;
import org.centerpath.io.internal.lp.LpToken.Kind;

/** Reads lp_solve's LP format: an objective, relations and declarations, each ending in a semicolon. */
final class LpSolveReader {
    static final String SEMICOLONS = "In lp_solve's format, which this file starts in, every statement ends with ;.";

    private final LpSolveLexer lexer;
    private final ReadLog log;
    private final Variables variables;
    private final LpSolveSums sums;
    private final LpSolveRelations relations;

    /** The words that start a declaration. */
    private enum Declaration {
        INTEGER("int", "integer"),
        BINARY("bin", "binary"),
        SEMI_CONTINUOUS("sec", "sin"),
        FREE("free"),
        SOS("sos", "sos1", "sos2");

        private final List<String> words;

        Declaration(String... words) {
            this.words = List.of(words);
        }
    }

    private LpSolveReader(Lines lines, ReadLog log) {
        this.log = log;
        lexer = new LpSolveLexer(lines, log);
        variables = new Variables(log);
        sums = new LpSolveSums(lexer, variables.names());
        relations = new LpSolveRelations(lexer, sums, variables);
    }

    static Model read(Source source, ReadOptions options) throws ModelException, IOException {
        var log = new ReadLog(source, options);
        try (var lines = new Lines(source, options.checkpoint(), log::warnOfLegacyEncoding)) {
            return new LpSolveReader(lines, log).read();
        }
    }

    private Model read() throws ModelException, IOException {
        Sense sense = readSense();
        double constant = readObjective();
        while (lexer.peek().kind != Kind.END_OF_FILE) {
            readStatement();
        }
        lexer.requireCommentsClosed();
        variables.warnOfEmptyRanges();
        return log.finish(relations.draft().sense(sense).constant(constant), "");
    }

    private Sense readSense() throws IOException, ModelException {
        LpToken first = lexer.peek();
        if (first.isSense() && lexer.peek(1).kind == Kind.COLON) {
            Sense sense = lexer.next().sense();
            lexer.next();
            return sense;
        }
        if (first.isSense() || lexer.peek(1).kind == Kind.COLON) {
            throw lexer.expected("max: or min:", "Start lp_solve's format with the objective, as in max: 3 x + 2 y;");
        }
        if (first.kind != Kind.SEMICOLON) {
            log.warn(
                    "objectives with no sense",
                    first,
                    "The objective has no max: or min:, so it is maximised, as in lp_solve.",
                    "State the sense.");
        }
        return Sense.MAXIMIZE;
    }

    private double readObjective() throws IOException, ModelException {
        var terms = new LpTerms();
        double constant = lexer.peek().kind == Kind.SEMICOLON ? 0 : sums.readSum(terms, 1, true);
        endStatement();
        terms.addTo(variables);
        terms.markUsed(log.slips());
        return constant;
    }

    private void readStatement() throws IOException, ModelException {
        Optional<Declaration> declaration = nextDeclaration();
        if (declaration.isEmpty()) {
            if (lexer.peek(1).kind == Kind.COLON && lexer.peek().isSense()) {
                throw log.severalObjectives(lexer.peek());
            }
            relations.read();
            endStatement();
        } else if (declaration.get() == Declaration.SOS) {
            skipSets();
        } else {
            readList(declaration.get());
        }
    }

    private void endStatement() throws IOException, ModelException {
        if (!lexer.accept(Kind.SEMICOLON)) {
            lexer.requireCommentsClosed();
            throw lexer.expected("a semicolon", SEMICOLONS);
        }
    }

    /** Before an operator or a colon, the word of a declaration is a name. */
    private Optional<Declaration> nextDeclaration() throws IOException, ModelException {
        if (lexer.peek(1).kind == Kind.NAME || lexer.peek(1).kind == Kind.SEMICOLON) {
            for (Declaration declaration : Declaration.values()) {
                if (declaration.words.stream().anyMatch(lexer.peek()::is)) {
                    return Optional.of(declaration);
                }
            }
        }
        return Optional.empty();
    }

    private void readList(Declaration declaration) throws IOException, ModelException {
        lexer.next();
        while (lexer.peek().kind == Kind.NAME) {
            LpToken name = lexer.peek();
            int j = name.find(variables.names());
            if (j >= 0) {
                declare(declaration, j, name);
            } else if (nextDeclaration().isPresent()) {
                throw lexer.expected("a semicolon", SEMICOLONS);
            } else {
                log.warn(
                        "declarations of unknown names",
                        name,
                        name.quoted() + " is used nowhere before its declaration, which is ignored.",
                        "Check its spelling, and put declarations last.");
            }
            lexer.next();
            lexer.accept(Kind.COMMA);
        }
        endStatement();
    }

    private void declare(Declaration declaration, int j, LpToken name) throws ModelException {
        if (declaration == Declaration.SEMI_CONTINUOUS) {
            log.discrete(name, "semi-continuous variables");
            variables.markSemiContinuous(j);
            return;
        }
        boolean free = declaration == Declaration.FREE;
        if (!free) {
            log.discrete(name, "integer variables");
        }
        if (free || declaration == Declaration.BINARY) {
            if (variables.hasBound(j)) {
                log.warn(
                        "replaced bounds",
                        name,
                        "This declaration replaces the bounds of " + name.quoted() + ", as in lp_solve.",
                        "Keep either the bounds or the declaration.");
            }
            variables.setLower(j, free ? Double.NEGATIVE_INFINITY : 0, name);
            variables.setUpper(j, free ? Double.POSITIVE_INFINITY : 1, name);
        }
    }

    /** Skips sets such as {@code s: x:1, y:2 <= 2:1;}, and refuses a constraint that has strayed among them. */
    private void skipSets() throws IOException, ModelException {
        lexer.next();
        while (lexer.peek().kind != Kind.END_OF_FILE && nextDeclaration().isEmpty()) {
            log.discrete(lexer.peek(), ReadLog.SOS);
            while (lexer.peek().kind == Kind.NAME) {
                lexer.next();
                skipWeight();
                lexer.accept(Kind.COMMA);
            }
            if (lexer.accept(Kind.LESS) && lexer.accept(Kind.NUMBER)) {
                skipWeight();
            }
            if (!lexer.accept(Kind.SEMICOLON)) {
                throw lexer.expected("a set", "Write s: x:1, y:2 <= 2; and put constraints before the sets.");
            }
        }
    }

    private void skipWeight() throws IOException, ModelException {
        if (lexer.accept(Kind.COLON)) {
            lexer.readSigns();
            lexer.accept(Kind.NUMBER);
        }
    }
}
