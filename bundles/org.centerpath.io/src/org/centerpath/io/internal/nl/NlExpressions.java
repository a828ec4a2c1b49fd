package org.centerpath.io.internal.nl;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.centerpath.core.Vectors;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.GrowingVector;
import org.centerpath.io.internal.Place;
import org.centerpath.io.internal.nl.NlNode.Column;
import org.centerpath.io.internal.nl.NlNode.Constant;
import org.centerpath.io.internal.nl.NlNode.Product;
import org.centerpath.io.internal.nl.NlNode.Sum;
import org.centerpath.tabular.Decimals;

/**
 * Reads expressions, which are in prefix notation, into polynomials. It evaluates what is constant, and refuses what is
 * not a polynomial of degree at most 2. Open operators wait on a stack of its own, so an expression may have any depth.
 */
final class NlExpressions {
    private final NlInput in;
    private final int variables;
    private final int variablesAndDefined;
    private final Map<Integer, NlNode> defined = new HashMap<>();
    private final Deque<Operation> open = new ArrayDeque<>();
    private long nodes;
    private String owner = "";

    /** An operator and those of its operands that have been read. */
    private record Operation(NlOperator operator, Place at, int arity, List<NlNode> operands) {}

    NlExpressions(NlInput in, NlHeader header) {
        this.in = in;
        variables = header.variables();
        variablesAndDefined = Math.toIntExact(variables + header.definedVariables());
    }

    /** Reads the rest of a V segment, which defines a variable as linear terms plus an expression. */
    void readDefinition() throws IOException, ModelException {
        int index = in.index("variable", variablesAndDefined);
        if (index < variables || defined.containsKey(index)) {
            throw in.damaged("The variable with the index " + index + " exists already.");
        }
        int count = in.count();
        in.integer(); // This field tells where the variable is used.
        var terms = new ArrayList<NlNode>();
        var weights = new GrowingVector(1);
        for (int k = 0; k < count; k++) {
            in.nextRecord();
            terms.add(variable());
            weights.set(k, in.number());
        }
        terms.add(read("a defined variable"));
        defined.put(index, sum(terms, weights.toArray(terms.size())));
    }

    /** Reads an expression of something that a refusal can name, such as "the objective". */
    NlNode read(String ownerName) throws IOException, ModelException {
        owner = ownerName;
        while (true) {
            int key = in.key();
            if (key == 'o') {
                open.push(operation());
            } else if (open.isEmpty()) {
                return operand(key);
            } else {
                open.getFirst().operands().add(operand(key));
            }
            while (open.getFirst().operands().size() == open.getFirst().arity()) {
                NlNode result = apply(open.pop());
                if (open.isEmpty()) {
                    return result;
                }
                open.getFirst().operands().add(result);
            }
        }
    }

    private Operation operation() throws IOException, ModelException {
        int code = in.integer();
        Place at = in.snapshot();
        Optional<NlOperator> operator = NlOperator.of(code);
        if (operator.isEmpty()) {
            throw refusal(
                    at, NlOperator.describe(code).orElseThrow(() -> in.damaged("There is no operator " + code + ".")));
        }
        int arity = operator.get().arity();
        if (arity == NlOperator.COUNTED) {
            in.nextRecord();
            arity = in.count();
        }
        return new Operation(operator.get(), at, arity, new ArrayList<>(2));
    }

    private NlNode operand(int key) throws IOException, ModelException {
        return switch (key) {
            case 'n' -> new Constant(in.number());
            case 's' -> new Constant(in.shortInteger());
            case 'l' -> new Constant(in.integer());
            case 'v' -> variable();
            case 'f' -> throw refusal(in, "a call of an imported function");
            case 'h' -> throw refusal(in, "a string");
            default -> throw in.damaged("An operator, a number or a variable is expected here.");
        };
    }

    private NlNode variable() throws IOException, ModelException {
        int index = in.index("variable", variablesAndDefined);
        if (index < variables) {
            return new Column(index);
        }
        if (!defined.containsKey(index)) {
            throw in.damaged("The variable with the index " + index + " is used before it is defined.");
        }
        return defined.get(index);
    }

    private NlNode apply(Operation operation) throws ModelException {
        List<NlNode> operands = operation.operands();
        Place at = operation.at();
        if (degree(operands) == 0) {
            return evaluate(operation);
        }
        NlNode first = operands.get(0);
        return switch (operation.operator().code()) {
            case NlOperator.PLUS, NlOperator.SUM -> sum(operands, Vectors.filled(operands.size(), 1));
            case NlOperator.MINUS -> sum(operands, 1, -1);
            case NlOperator.NEGATE -> sum(operands, -1);
            case NlOperator.TIMES -> product(first, operands.get(1), at);
            case NlOperator.DIVIDE -> quotient(first, operands.get(1), at);
            case NlOperator.POWER, NlOperator.CONSTANT_POWER -> power(first, operands.get(1), at);
            case NlOperator.SQUARE -> product(first, first, at);
            case NlOperator.IF -> operands.get(valueOf(first, at, "a condition on a variable") != 0 ? 1 : 2);
            default ->
                throw refusal(
                        at, "the non-linear operator '" + operation.operator().name() + "'");
        };
    }

    private NlNode evaluate(Operation operation) throws ModelException {
        double[] values = operation.operands().stream()
                .mapToDouble(operand -> ((Constant) operand).value())
                .toArray();
        double value = operation.operator().function().applyAsDouble(values);
        if (!Double.isFinite(value)) {
            throw undefined(operation.at(), "'" + operation.operator().name() + "' has no finite value");
        }
        return new Constant(value);
    }

    private NlNode sum(List<NlNode> terms, double... weights) {
        int degree = degree(terms);
        if (degree > 0) {
            return new Sum(nodes++, degree, terms.toArray(new NlNode[0]), weights);
        }
        double value = 0;
        for (int k = 0; k < weights.length; k++) {
            value += weights[k] * ((Constant) terms.get(k)).value();
        }
        return new Constant(value);
    }

    private NlNode product(NlNode left, NlNode right, Place at) throws ModelException {
        if (left instanceof Constant factor) {
            return factor.value() == 0 ? factor : sum(List.of(right), factor.value());
        }
        if (right instanceof Constant) {
            return product(right, left, at);
        }
        int degree = left.degree() + right.degree();
        if (degree > 2) {
            throw refusal(at, "a product of degree " + degree);
        }
        return new Product(nodes++, left, right);
    }

    private NlNode quotient(NlNode dividend, NlNode divisor, Place at) throws ModelException {
        double value = valueOf(divisor, at, "a division by a variable");
        if (value == 0) {
            throw undefined(at, "there is a division by zero");
        }
        return sum(List.of(dividend), 1 / value);
    }

    private NlNode power(NlNode base, NlNode exponent, Place at) throws ModelException {
        double value = valueOf(exponent, at, "a variable as an exponent");
        if (value == 0) {
            return new Constant(1);
        }
        if (value != 1 && value != 2) {
            throw refusal(at, "a variable to the power " + Decimals.format(value));
        }
        return value == 1 ? base : product(base, base, at);
    }

    /** The value of an operand that must be constant. The last argument says what the model has otherwise. */
    private double valueOf(NlNode operand, Place at, String otherwise) throws ModelException {
        if (operand instanceof Constant constant) {
            return constant.value();
        }
        throw refusal(at, otherwise);
    }

    private ModelException refusal(Place at, String what) {
        return in.log.unsupportedFeature(at, what + " in " + owner);
    }

    private ModelException undefined(Place at, String fault) {
        return in.log.invalid(at, "In " + owner + ", " + fault + ".", "Check the model's data.");
    }

    private static int degree(List<NlNode> terms) {
        int degree = 0;
        for (NlNode term : terms) {
            degree = Math.max(degree, term.degree());
        }
        return degree;
    }
}
