package org.centerpath.io.mathprog.statements;

import java.util.List;
import java.util.function.Function;
import org.centerpath.io.mathprog.expressions.Code;
import org.centerpath.io.mathprog.expressions.Indexing;
import org.centerpath.io.mathprog.syntax.Fault;
import org.centerpath.io.mathprog.syntax.Token;

/** A compiled statement. */
@FunctionalInterface
public interface Statement {
    void execute(int[] frame);

    /** The statement {@code check}. */
    static Statement check(Token keyword, Indexing domain, Code.Logical condition) {
        return frame -> domain.forEach(frame, current -> {
            if (!condition.holds(current)) {
                throw new Fault(keyword, "This check fails.");
            }
        });
    }

    /** The statement {@code printf}, whose target is opened once for the whole domain. */
    static Statement printf(Indexing domain, PrintfFormat format, Function<int[], Outputs.Target> target) {
        return frame -> {
            Outputs.Target opened = target.apply(frame);
            domain.forEach(frame, current -> opened.print(format.apply(current)));
        };
    }

    /** The statement {@code for}. */
    static Statement loop(Indexing domain, List<Statement> body) {
        return frame -> domain.forEach(frame, current -> {
            for (Statement statement : body) {
                statement.execute(current);
            }
        });
    }
}
