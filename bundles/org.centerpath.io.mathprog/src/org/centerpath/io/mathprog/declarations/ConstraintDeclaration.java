package org.centerpath.io.mathprog.declarations;

import java.util.function.Consumer;
import org.centerpath.io.internal.ReadLog;
import org.centerpath.io.mathprog.expressions.Code;
import org.centerpath.io.mathprog.expressions.Indexing;
import org.centerpath.io.mathprog.expressions.Interpreter;
import org.centerpath.io.mathprog.expressions.Operand;
import org.centerpath.io.mathprog.expressions.Relation;
import org.centerpath.io.mathprog.syntax.Fault;
import org.centerpath.io.mathprog.syntax.Token;
import org.centerpath.io.mathprog.values.TermStack;

/** A family of constraints. Terms move to the left side and constants to the right, so {@code 2 <= x} is −x ≤ −2. */
public final class ConstraintDeclaration extends RowDeclaration {
    private Consumer<int[]> row = frame -> {};
    private int firstRow;

    public ConstraintDeclaration(Token name, Indexing domain, Interpreter interpreter, Instance instance) {
        super(name, domain, interpreter, instance);
    }

    @Override
    public String noun() {
        return "constraint";
    }

    /** Defines an equation or an inequality. */
    public void define(Operand left, Relation relation, Operand right) {
        Code.Linear f = linear(left);
        Code.Linear g = linear(right);
        TermStack terms = interpreter.terms();
        row = frame -> {
            int mark = terms.size();
            double constant = f.push(frame);
            int middle = terms.size();
            double limit = g.push(frame) - constant;
            terms.scale(middle, -1);
            add(
                    mark,
                    limit,
                    relation == Relation.AT_MOST ? -INFINITY : limit,
                    relation == Relation.AT_LEAST ? INFINITY : limit);
        };
    }

    /** Defines least ≤ body ≤ most. */
    public void define(Operand least, Operand body, Operand most) {
        Code.Numeric lower = limit(least);
        Code.Linear f = linear(body);
        Code.Numeric upper = limit(most);
        row = frame -> {
            int mark = interpreter.terms().size();
            double constant = f.push(frame);
            add(mark, constant, lower.number(frame) - constant, upper.number(frame) - constant);
        };
    }

    private Code.Linear linear(Operand expression) {
        if (expression.dependencies().degree() > 1) {
            throw Fault.unsupported(token(), "The constraint " + name() + " is quadratic.", ReadLog.SUPPORTED_MODELS);
        }
        return side(expression);
    }

    private Code.Numeric limit(Operand side) {
        if (side.code() instanceof Code.Linear) {
            throw new Fault(
                    side.at(), "Only the middle of a double inequality may hold variables.", "Write two constraints.");
        }
        return side.numeric(symbols);
    }

    private void add(int mark, double constant, double lower, double upper) {
        finishForm(mark, constant);
        Instance.requireAttainable(lower, upper, token(), () -> "this limit");
        int index = instance.addRow(
                interpreter.terms(), mark, Math.max(lower, -INFINITY), Math.min(upper, INFINITY), token());
        firstRow = index - members.size();
    }

    @Override
    void generate(int[] frame) {
        row.accept(frame);
    }

    @Override
    double value(int member, Suffix suffix) {
        return switch (suffix) {
            case LB -> instance.rowLower(firstRow + member);
            case UB -> instance.rowUpper(firstRow + member);
            default -> instance.optimum().ofRow(firstRow + member, suffix);
        };
    }
}
