package org.centerpath.io.mathprog.parser;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.centerpath.io.mathprog.declarations.Declaration;
import org.centerpath.io.mathprog.expressions.Dummy;
import org.centerpath.io.mathprog.expressions.Indexing;
import org.centerpath.io.mathprog.expressions.Interpreter;
import org.centerpath.io.mathprog.expressions.Operand;
import org.centerpath.io.mathprog.expressions.TupleCode;
import org.centerpath.io.mathprog.syntax.Fault;
import org.centerpath.io.mathprog.syntax.Token;
import org.centerpath.io.mathprog.values.Limit;

/** The names that are known at a point of the model, and the frame slots of the statement that is being parsed. */
public final class Scope {
    private final Interpreter interpreter;
    private final Map<String, Declaration> declarations = new LinkedHashMap<>();
    private final List<Dummy> dummies = new ArrayList<>();
    private int slots;
    private int nesting;
    private boolean isAfterSolve;

    public Scope(Interpreter interpreter) {
        this.interpreter = interpreter;
    }

    Interpreter interpreter() {
        return interpreter;
    }

    /** All declarations, in order. */
    public List<Declaration> declarations() {
        return List.copyOf(declarations.values());
    }

    /** The declarations of one kind, in order. */
    public <T extends Declaration> List<T> all(Class<T> kind) {
        return Declaration.only(kind, declarations.values());
    }

    Optional<Declaration> declaration(String name) {
        return Optional.ofNullable(declarations.get(name));
    }

    /** The declaration that a token names, which must be of a given kind. */
    <T extends Declaration> T declared(Token name, Class<T> kind, String noun) {
        Declaration found = declaration(name.text()).orElseThrow(() -> undeclared(name));
        if (!kind.isInstance(found)) {
            throw new Fault(name, name.describe() + " is declared as a " + found.noun() + ", not as a " + noun + ".");
        }
        return kind.cast(found);
    }

    Optional<Dummy> dummy(String name) {
        return dummies.stream().filter(dummy -> dummy.name().equals(name)).findFirst();
    }

    boolean knows(String name) {
        return declarations.containsKey(name) || dummy(name).isPresent();
    }

    Fault undeclared(Token name) {
        String remedy = declarations.keySet().stream()
                .filter(name.text()::equalsIgnoreCase)
                .map(twin -> "Did you mean '" + twin + "'? Letter case matters.")
                .findFirst()
                .orElse("A name must be declared before it is used.");
        return new Fault(name, name.describe() + " is not declared.", remedy);
    }

    void requireNew(Token name) {
        declaration(name.text()).ifPresent(earlier -> {
            int line = earlier.token().place().line();
            throw new Fault(name, name.describe() + " is declared already, on line " + line + ".");
        });
        if (knows(name.text())) {
            throw new Fault(name, name.describe() + " is in use as an index here.");
        }
    }

    <T extends Declaration> T declare(T declaration) {
        requireNew(declaration.token());
        declarations.put(declaration.name(), declaration);
        return declaration;
    }

    void open(Dummy dummy) {
        dummies.add(dummy);
    }

    /** Ends the scope of an indexing expression's dummies. */
    void close(Indexing indexing) {
        dummies.removeAll(indexing.dummies());
    }

    /** Reserves consecutive slots, and returns the first. */
    int allocate(int count) {
        slots += count;
        return slots - count;
    }

    /** Compiles a tuple into slots of its own. */
    TupleCode tuple(List<Operand> components) {
        if (!components.isEmpty()) {
            Limit.DIMENSION.check(components.size(), components.get(0).at());
        }
        return new TupleCode(components, allocate(components.size()), interpreter.symbols());
    }

    /** Ends a statement, and returns the size of its frame. */
    int endStatement() {
        int size = slots;
        slots = 0;
        dummies.clear();
        return size;
    }

    /** Parses something one level deeper. */
    <T> T nested(Token at, Supplier<T> parser) {
        Limit.NESTING.check(++nesting, at);
        T parsed = parser.get();
        nesting--;
        return parsed;
    }

    boolean isAfterSolve() {
        return isAfterSolve;
    }

    void passSolve() {
        isAfterSolve = true;
    }
}
