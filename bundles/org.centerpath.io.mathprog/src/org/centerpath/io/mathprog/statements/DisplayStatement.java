package org.centerpath.io.mathprog.statements;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.centerpath.io.mathprog.declarations.Declaration;
import org.centerpath.io.mathprog.declarations.SetDeclaration;
import org.centerpath.io.mathprog.declarations.VariableDeclaration;
import org.centerpath.io.mathprog.expressions.Code;
import org.centerpath.io.mathprog.expressions.Indexing;
import org.centerpath.io.mathprog.expressions.Named;
import org.centerpath.io.mathprog.expressions.Operand;
import org.centerpath.io.mathprog.expressions.SetCode;
import org.centerpath.io.mathprog.syntax.Token;
import org.centerpath.io.mathprog.values.NumberText;
import org.centerpath.io.mathprog.values.Polynomial;
import org.centerpath.io.mathprog.values.Symbols;
import org.centerpath.io.mathprog.values.TermStack;

/** The statement {@code display}, whose layout is that of glpsol. */
public record DisplayStatement(Token keyword, Indexing domain, List<Item> items, Outputs outputs) implements Statement {
    /** Something that can be shown. */
    @FunctionalInterface
    public interface Item {
        void show(int[] frame, Consumer<String> lines);
    }

    /** A whole family. */
    public static Item item(Declaration declaration) {
        return (frame, lines) -> declaration.display(lines);
    }

    /** A value, with its name if it has one. */
    public static Item item(Operand operand, Symbols symbols) {
        Code code = operand.code();
        Function<int[], String> name = code instanceof Named named ? named::name : frame -> "";
        if (code instanceof SetCode set) {
            return (frame, lines) -> SetDeclaration.display(name.apply(frame), set.members(frame), symbols, lines);
        }
        Function<int[], String> value = spelling(operand, symbols);
        String sign = code instanceof Named ? " = " : "";
        return (frame, lines) -> lines.accept(name.apply(frame) + sign + value.apply(frame));
    }

    /** A linear form: its constant, and a line for each term. */
    public static Item item(Code.Linear code, TermStack terms, List<VariableDeclaration> variables) {
        return (frame, lines) -> {
            int mark = terms.size();
            Polynomial form = terms.pop(mark, code.push(frame));
            if (form.constant() != 0 || form.size() == 0) {
                lines.accept(form.constant() != 0 ? "   " + NumberText.of(form.constant()) : "linear form is empty");
            }
            for (int k = 0; k < form.size(); k++) {
                int id = form.variables()[k];
                String name = variables.stream()
                        .flatMap(family -> family.nameOfId(id).stream())
                        .findFirst()
                        .orElseThrow();
                lines.accept("   " + NumberText.of(form.coefficients()[k]) + " " + name);
            }
        };
    }

    private static Function<int[], String> spelling(Operand operand, Symbols symbols) {
        Code code = operand.code();
        if (code instanceof Code.Logical logical) {
            return frame -> String.valueOf(logical.holds(frame));
        }
        if (code instanceof Code.Symbolic symbolic) {
            return frame -> symbols.spelling(symbolic.symbol(frame));
        }
        if (code instanceof Code.Tuple tuple) {
            List<Code.Symbolic> parts = tuple.components().stream()
                    .map(part -> part.symbolic(symbols))
                    .toList();
            return frame -> symbols.spelling(
                    parts.stream().mapToInt(part -> part.symbol(frame)).toArray(), 0, parts.size());
        }
        return operand.text(symbols);
    }

    @Override
    public void execute(int[] frame) {
        Outputs.Target target = outputs.standard(keyword);
        target.print("Display statement at line " + keyword.place().line() + "\n");
        domain.forEach(frame, current -> {
            for (Item item : items) {
                item.show(current, line -> target.print(line + "\n"));
            }
        });
    }
}
