package org.centerpath.model.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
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
import org.eclipse.jdt.annotation.Nullable;

/** Writes one element a line, refers to variables by name and leaves defaults out, so that a small edit is a small diff. */
public final class ProblemWriter {
    private static final String INDENT = "  ";

    private final ProblemModel model;
    private final String fileName;
    private final Appendable out;
    private final Checkpoint checkpoint;
    private final Deque<String> open = new ArrayDeque<>();
    private boolean inTag;

    private ProblemWriter(ProblemModel model, String fileName, Appendable out, Checkpoint checkpoint) {
        this.model = model;
        this.fileName = fileName;
        this.out = out;
        this.checkpoint = checkpoint;
    }

    /** Writes UTF-8 to a stream, which stays open. */
    public static void write(ProblemModel model, String fileName, OutputStream out) throws IOException, ModelException {
        var writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        write(model, fileName, writer, Checkpoint.NONE);
        writer.flush();
    }

    /** Refuses a model whose file could not be read back. Other faults are written, so that they can be mended later. */
    public static void write(ProblemModel model, String fileName, Appendable out, Checkpoint checkpoint)
            throws IOException, ModelException {
        new ProblemWriter(model, fileName, out, checkpoint).problem();
    }

    private void requireDistinctVariables() throws ModelException {
        var names = new HashSet<String>(2 * model.getVariables().size());
        for (Variable variable : model.getVariables()) {
            if (!names.add(XmlText.clean(variable.getName()))) {
                throw refusal(
                        "Two variables are called '" + variable.getName() + "', and the file refers to them by name.",
                        "Rename one of them.");
            }
        }
    }

    private String nameOf(@Nullable Variable variable, Linear sum) throws ModelException {
        if (variable == null || variable.eContainer() != model) {
            throw refusal("A term of '" + sum.getName() + "' has no variable in the model.", "Delete the term.");
        }
        return variable.getName();
    }

    private ModelException refusal(String cause, String remedy) {
        return ModelException.invalid(fileName, new Diagnostic(cause, remedy));
    }

    private void problem() throws IOException, ModelException {
        requireDistinctVariables();
        if (model.getObjective() == null) {
            throw refusal("There is no objective.", "");
        }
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

    private void objective(Objective objective) throws IOException, ModelException {
        begin("objective")
                .attribute("name", objective.getName())
                .attribute("sense", objective.getSense().getLiteral());
        if (objective.getConstant() != 0) {
            number("constant", objective.getConstant());
        }
        describe(objective).terms(objective);
        for (Product product : objective.getProducts()) {
            begin("product").attribute("first", nameOf(product.getFirst(), objective));
            attribute("second", nameOf(product.getSecond(), objective))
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

    private ProblemWriter terms(Linear sum) throws IOException, ModelException {
        for (Term term : sum.getTerms()) {
            begin("term")
                    .attribute("variable", nameOf(term.getVariable(), sum))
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
        if (element.getDescription() != null && !element.getDescription().isEmpty()) {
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
