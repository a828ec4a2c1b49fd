package org.centerpath.io.mathprog.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.centerpath.io.mathprog.declarations.Declaration;
import org.centerpath.io.mathprog.declarations.ParameterDeclaration;
import org.centerpath.io.mathprog.declarations.SolvedDeclaration;
import org.centerpath.io.mathprog.declarations.VariableDeclaration;
import org.centerpath.io.mathprog.expressions.Code;
import org.centerpath.io.mathprog.expressions.Indexing;
import org.centerpath.io.mathprog.expressions.Operand;
import org.centerpath.io.mathprog.statements.DisplayStatement;
import org.centerpath.io.mathprog.statements.Outputs;
import org.centerpath.io.mathprog.statements.PrintfFormat;
import org.centerpath.io.mathprog.statements.Statement;
import org.centerpath.io.mathprog.syntax.Fault;
import org.centerpath.io.mathprog.syntax.Keywords;
import org.centerpath.io.mathprog.syntax.Token;
import org.centerpath.io.mathprog.syntax.Tokens;
import org.centerpath.io.mathprog.values.Symbols;

/** Parses the statements that may stand in a loop: {@code check}, {@code display}, {@code printf} and {@code for}. */
record ActionParser(Tokens tokens, Scope scope, ExpressionParser expressions, Outputs outputs) {
    boolean isAtAction() {
        return Keywords.ACTIONS.stream().anyMatch(tokens::at);
    }

    Statement action() {
        if (!isAtAction()) {
            throw tokens.expected("check, display, printf or for, the statements that a loop may hold");
        }
        Token keyword = tokens.take();
        Indexing domain = keyword.is("for")
                ? expressions.indexings().open()
                : expressions.indexings().optional();
        tokens.skip(":");
        Statement statement =
                switch (keyword.text()) {
                    case "check" ->
                        Statement.check(keyword, domain, expressions.any().logical(symbols()));
                    case "display" -> new DisplayStatement(keyword, domain, tokens.list(this::item), outputs);
                    case "printf" -> printf(keyword, domain);
                    default -> Statement.loop(domain, scope.nested(keyword, this::body));
                };
        if (!keyword.is("for")) {
            tokens.expect(";");
        }
        scope.close(domain);
        return statement;
    }

    private Symbols symbols() {
        return scope.interpreter().symbols();
    }

    private List<Statement> body() {
        if (!tokens.skip("{")) {
            return List.of(action());
        }
        var body = new ArrayList<Statement>();
        while (!tokens.skip("}")) {
            body.add(action());
        }
        return body;
    }

    private DisplayStatement.Item item() {
        Token name = tokens.current();
        boolean isBare = tokens.at(Token.Kind.NAME)
                && (tokens.peek(1).is(",") || tokens.peek(1).is(";"));
        Optional<Declaration> whole = isBare ? scope.declaration(name.text()) : Optional.empty();
        if (whole.isEmpty()) {
            Operand value = expressions.any();
            return value.code() instanceof Code.Linear form
                            && value.dependencies().degree() == 1
                    ? DisplayStatement.item(form, scope.interpreter().terms(), scope.all(VariableDeclaration.class))
                    : DisplayStatement.item(value, symbols());
        }
        if (whole.get() instanceof SolvedDeclaration && !scope.isAfterSolve()) {
            throw ReferenceParser.unsolved(name, name.text());
        }
        if (whole.get() instanceof ParameterDeclaration parameter) {
            parameter.keepDefaults();
        }
        tokens.take();
        return DisplayStatement.item(whole.get());
    }

    private Statement printf(Token keyword, Indexing domain) {
        Operand format = expressions.scalar();
        if (format.code() instanceof Code.Tuple) {
            throw new Fault(format.at(), "printf takes no parentheses around its arguments.", "Remove them.");
        }
        List<Operand> arguments = tokens.skip(",") ? tokens.list(expressions::set) : List.of();
        var text = new PrintfFormat(format, arguments, symbols());
        scope.close(domain);
        if (!tokens.atAny(">", ">>")) {
            return Statement.printf(domain, text, frame -> outputs.standard(keyword));
        }
        boolean appends = tokens.take().is(">>");
        Token at = tokens.current();
        Function<int[], String> file = expressions.scalar().text(symbols());
        return Statement.printf(domain, text, frame -> outputs.file(file.apply(frame), appends, at));
    }
}
