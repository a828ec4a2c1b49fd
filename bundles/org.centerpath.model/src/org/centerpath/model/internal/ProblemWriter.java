package org.centerpath.model.internal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.ModelException;
import org.centerpath.model.Numbers;
import org.centerpath.model.ProblemFormat;
import org.centerpath.model.problem.Bounded;
import org.centerpath.model.problem.Configuration;
import org.centerpath.model.problem.Constraint;
import org.centerpath.model.problem.Linear;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.Objective;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.Product;
import org.centerpath.model.problem.Setting;
import org.centerpath.model.problem.Term;
import org.centerpath.model.problem.Variable;

/** Writes one element a line, refers to variables by name and leaves defaults out, so that a small edit is a small diff. */
public final class ProblemWriter {
    private static final String INDENT = "  ";

    private final Appendable out;
    private final Checkpoint checkpoint;
    private final Deque<String> open = new ArrayDeque<>();
    private boolean inTag;

    private ProblemWriter(Appendable out, Checkpoint checkpoint) {
        this.out = out;
        this.checkpoint = checkpoint;
    }

    public static void write(ProblemModel model, String fileName, Appendable out, Checkpoint checkpoint)
            throws IOException, ModelException {
        requireDistinct(model.getVariables(), fileName);
        new ProblemWriter(out, checkpoint).problem(model);
    }

    private static void requireDistinct(List<Variable> variables, String fileName) throws ModelException {
        var names = new HashSet<String>(2 * variables.size());
        for (Variable variable : variables) {
            if (!names.add(XmlText.clean(variable.getName()))) {
                throw ModelException.invalid(
                        fileName,
                        new Diagnostic(
                                "Two variables are called '" + variable.getName()
                                        + "', and the file refers to them by name.",
                                "Rename one of them."));
            }
        }
    }

    private void problem(ProblemModel model) throws IOException {
        // With no encoding declared, the file still reads after an editor has saved it as UTF-16.
        out.append("<?xml version=\"1.0\"?>\n");
        begin("problem").attribute("version", Integer.toString(ProblemFormat.VERSION));
        attribute("name", model.getName()).describe(model);
        for (Variable variable : model.getVariables()) {
            begin("variable").attribute("name", variable.getName()).limits(variable, 0);
            Double start = variable.getStart();
            if (start != null) {
                number("start", start);
            }
            describe(variable).end();
        }
        objective(model.getObjective());
        for (Constraint constraint : model.getConstraints()) {
            begin("constraint").attribute("name", constraint.getName()).limits(constraint, Double.NEGATIVE_INFINITY);
            describe(constraint).terms(constraint).end();
        }
        for (Configuration configuration : model.getConfigurations()) {
            configuration(configuration);
        }
        end();
    }

    private void objective(Objective objective) throws IOException {
        begin("objective")
                .attribute("name", objective.getName())
                .attribute("sense", objective.getSense().getLiteral());
        if (objective.getConstant() != 0) {
            number("constant", objective.getConstant());
        }
        describe(objective).terms(objective);
        for (Product product : objective.getProducts()) {
            begin("product").attribute("first", product.getFirst().getName());
            attribute("second", product.getSecond().getName())
                    .number("coefficient", product.getCoefficient())
                    .end();
        }
        end();
    }

    private void configuration(Configuration configuration) throws IOException {
        begin("configuration")
                .attribute("name", configuration.getName())
                .attribute("solver", configuration.getSolver());
        if (configuration.isFromStart()) {
            attribute("fromStart", "true");
        }
        describe(configuration);
        for (Setting setting : configuration.getSettings()) {
            begin("option")
                    .attribute("key", setting.getKey())
                    .attribute("value", setting.getValue())
                    .end();
        }
        end();
    }

    private ProblemWriter terms(Linear sum) throws IOException {
        for (Term term : sum.getTerms()) {
            begin("term")
                    .attribute("variable", term.getVariable().getName())
                    .number("coefficient", term.getCoefficient())
                    .end();
        }
        return this;
    }

    private void limits(Bounded element, double defaultLower) throws IOException {
        if (element.getLower() != defaultLower) {
            number("lower", element.getLower());
        }
        if (element.getUpper() != Double.POSITIVE_INFINITY) {
            number("upper", element.getUpper());
        }
    }

    private ProblemWriter describe(Named element) throws IOException {
        if (!element.getDescription().isEmpty()) {
            newChild();
            out.append("<description>")
                    .append(XmlText.content(element.getDescription()))
                    .append("</description>\n");
        }
        return this;
    }

    private ProblemWriter begin(String tag) throws IOException {
        checkpoint.check();
        newChild();
        out.append('<').append(tag);
        open.push(tag);
        inTag = true;
        return this;
    }

    private void newChild() throws IOException {
        out.append(inTag ? ">\n" : "").append(INDENT.repeat(open.size()));
        inTag = false;
    }

    private ProblemWriter number(String key, double value) throws IOException {
        return attribute(key, Numbers.format(value));
    }

    private ProblemWriter attribute(String key, String value) throws IOException {
        out.append(' ')
                .append(key)
                .append("=\"")
                .append(XmlText.attribute(value))
                .append('"');
        return this;
    }

    private void end() throws IOException {
        String tag = open.pop();
        out.append(inTag ? "/>\n" : INDENT.repeat(open.size()) + "</" + tag + ">\n");
        inTag = false;
    }
}
