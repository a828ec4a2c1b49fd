package org.centerpath.model.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.ModelException;
import org.centerpath.io.RunConfiguration;
import org.centerpath.model.Elements;
import org.centerpath.model.ProblemFormat;
import org.centerpath.model.problem.Bounded;
import org.centerpath.model.problem.Configuration;
import org.centerpath.model.problem.Constraint;
import org.centerpath.model.problem.Linear;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.Objective;
import org.centerpath.model.problem.ObjectiveSense;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.Product;
import org.centerpath.model.problem.Term;
import org.centerpath.model.problem.Variable;

/** Builds a model from a {@code .problem} file. An unknown element or attribute is an error, so nothing is lost. */
public final class ProblemReader {
    private final ProblemModel model = Elements.problem("problem");
    private final Checkpoint checkpoint;
    private final Map<String, Variable> variables = new HashMap<>();
    private final List<Place> places = new ArrayList<>();

    /** The parts of the model, or {@link Description}s, whose end tags are still to come. The innermost is first. */
    private final Deque<Object> open = new ArrayDeque<>();

    private boolean hasVersionedRoot;

    private record Place(Named element, int line) {}

    private record Description(Named owner) {}

    private ProblemReader(Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
    }

    /** Reads the stream and closes it. The file's name is for messages. */
    public static ProblemReader read(String fileName, InputStream in, Checkpoint checkpoint)
            throws ModelException, IOException {
        var reader = new ProblemReader(checkpoint);
        XmlInput.parse(fileName, in, reader);
        return reader;
    }

    /** Whether the first bytes of a file hold the root element of a problem file, of whichever format version. */
    static boolean recognises(byte[] head) {
        var reader = new ProblemReader(Checkpoint.NONE);
        try {
            XmlInput.parse("", new ByteArrayInputStream(head), reader);
        } catch (ModelException | IOException e) {
            // The rest of the file is cut off, and its faults are for a real load to report.
        }
        return reader.hasVersionedRoot;
    }

    public ProblemModel model() {
        return model;
    }

    /** The line of an element, or 0 if the file has none for it. */
    public int lineOf(Named element) {
        return places.stream()
                .filter(place -> place.element() == element)
                .mapToInt(Place::line)
                .findFirst()
                .orElse(0);
    }

    /** Takes the elements in the order of the file. */
    void begin(Tag tag) throws Tag.Fault {
        checkpoint.check();
        Object part = open.isEmpty() ? problem(tag) : child(tag);
        if (part instanceof Named named) {
            places.add(new Place(named, tag.line()));
        }
        open.push(part);
    }

    /** Takes the text that lies before the next start or end tag, and tells whether any is allowed there. */
    boolean text(String content) {
        if (open.peek() instanceof Description description) {
            String before = description.owner().getDescription();
            description.owner().setDescription(before.isEmpty() ? content : before + "\n" + content);
            return true;
        }
        return false;
    }

    void end() {
        open.pop();
    }

    private Object child(Tag tag) throws Tag.Fault {
        return switch (tag.name()) {
            case "description" -> new Description(parent(tag.allow(), Named.class));
            case "variable" -> add(parent(tag, ProblemModel.class).getVariables(), variable(tag));
            case "objective" -> objective(parent(tag, ProblemModel.class).getObjective(), tag);
            case "constraint" -> add(parent(tag, ProblemModel.class).getConstraints(), constraint(tag));
            case "configuration" -> add(parent(tag, ProblemModel.class).getConfigurations(), configuration(tag));
            case "term" -> add(parent(tag, Linear.class).getTerms(), term(tag));
            case "product" -> add(parent(tag, Objective.class).getProducts(), product(tag));
            case "option" ->
                add(
                        parent(tag, Configuration.class).getSettings(),
                        Elements.setting(tag.allow("key", "value").text("key"), tag.text("value")));
            default -> throw tag.fault("There is no element <" + tag.name() + "> in a problem.", "Check its spelling.");
        };
    }

    private ProblemModel problem(Tag tag) throws Tag.Fault {
        if (!"problem".equals(tag.name())) {
            throw tag.fault("This is not a Centerpath problem: it starts with <" + tag.name() + ">.", "");
        }
        String version = tag.text("version");
        hasVersionedRoot = version.matches("[1-9][0-9]*");
        if (!version.equals(Integer.toString(ProblemFormat.VERSION))) {
            throw hasVersionedRoot
                    ? tag.fault(
                            "The file has format version " + version + ", and this Centerpath reads up to version "
                                    + ProblemFormat.VERSION + ".",
                            "Open it with a newer Centerpath.")
                    : tag.fault("'" + version + "' is not a format version.", "Write version=\"1\".");
        }
        model.setName(tag.allow("version", "name").text("name", model.getName()));
        return model;
    }

    private Variable variable(Tag tag) throws Tag.Fault {
        Variable variable = withLimits(
                Elements.variable(tag.allow("name", "lower", "upper", "start").text("name")), tag);
        if (tag.has("start")) {
            variable.setStart(tag.number("start"));
        }
        variables.putIfAbsent(variable.getName(), variable);
        return variable;
    }

    private Objective objective(Objective objective, Tag tag) throws Tag.Fault {
        if (lineOf(objective) > 0) {
            throw tag.fault("There is already an objective, on line " + lineOf(objective) + ".", "Keep one of them.");
        }
        objective.setName(tag.allow("name", "sense", "constant").text("name", objective.getName()));
        objective.setSense(
                tag.isOther("sense", "minimize", "maximize") ? ObjectiveSense.MAXIMIZE : ObjectiveSense.MINIMIZE);
        objective.setConstant(tag.number("constant", 0));
        return objective;
    }

    private static Constraint constraint(Tag tag) throws Tag.Fault {
        return withLimits(
                Elements.constraint(tag.allow("name", "lower", "upper").text("name")), tag);
    }

    private static Configuration configuration(Tag tag) throws Tag.Fault {
        tag.allow("name", "solver", "fromStart");
        return Elements.configuration(new RunConfiguration(
                tag.text("name"), tag.text("solver"), Map.of(), tag.isOther("fromStart", "false", "true")));
    }

    private Term term(Tag tag) throws Tag.Fault {
        return Elements.term(
                tag.allow("variable", "coefficient").number("coefficient"), declaredVariable(tag, "variable"));
    }

    private Product product(Tag tag) throws Tag.Fault {
        tag.allow("first", "second", "coefficient");
        return Elements.product(
                tag.number("coefficient"), declaredVariable(tag, "first"), declaredVariable(tag, "second"));
    }

    private Variable declaredVariable(Tag tag, String key) throws Tag.Fault {
        String name = tag.text(key);
        if (!variables.containsKey(name)) {
            throw tag.fault("There is no variable '" + name + "'.", "Declare it with <variable> above this line.");
        }
        return variables.get(name);
    }

    private <T> T parent(Tag tag, Class<T> type) throws Tag.Fault {
        if (!type.isInstance(open.peek())) {
            throw tag.fault(
                    "<" + tag.name() + "> does not belong inside this element.", "Check the end tags before it.");
        }
        return type.cast(open.peek());
    }

    private static <T extends Bounded> T withLimits(T element, Tag tag) throws Tag.Fault {
        element.setLower(tag.number("lower", element.getLower()));
        element.setUpper(tag.number("upper", element.getUpper()));
        return element;
    }

    private static <T> T add(List<T> list, T element) {
        list.add(element);
        return element;
    }
}
