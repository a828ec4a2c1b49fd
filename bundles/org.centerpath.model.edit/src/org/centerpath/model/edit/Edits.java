package org.centerpath.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centerpath.core.Bounds;
import org.centerpath.io.RunConfiguration;
import org.centerpath.model.Elements;
import org.centerpath.model.Numbers;
import org.centerpath.model.Snapshots;
import org.centerpath.model.edit.algebra.AlgebraParser;
import org.centerpath.model.edit.algebra.Inequality;
import org.centerpath.model.edit.algebra.MonomialSum;
import org.centerpath.model.problem.Bounded;
import org.centerpath.model.problem.Configuration;
import org.centerpath.model.problem.Constraint;
import org.centerpath.model.problem.Linear;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.Objective;
import org.centerpath.model.problem.ProblemFactory;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.centerpath.model.problem.Product;
import org.centerpath.model.problem.Term;
import org.centerpath.model.problem.Variable;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The steps of one {@link ProblemDocument#edit}. Each step refuses input that would make the model invalid. */
public final class Edits {
    /** A longer list is not refilled to delete one element, since a refill detaches and attaches every element. */
    private static final int LONG_LIST = 100;

    private final ProblemModel model;
    private final ModelIndex index;
    private final Transaction changes;
    private final Set<Variable> madeByAlgebra;
    private final List<String> declared = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** @param madeByAlgebra the variables that earlier edits added because algebra named them; this edit adds to it */
    Edits(ProblemModel model, ModelIndex index, Transaction changes, Set<Variable> madeByAlgebra) {
        this.madeByAlgebra = madeByAlgebra;
        this.model = model;
        this.index = index;
        this.changes = changes;
    }

    /** Adds a variable that is at least zero, under a name such as x3. */
    public Variable addVariable() {
        return add(
                Literals.PROBLEM_MODEL__VARIABLES,
                Elements.variable(freshName(Literals.PROBLEM_MODEL__VARIABLES, "x")));
    }

    /** Adds the constraint 0 ≥ 0, under a name such as c3. */
    public Constraint addConstraint() {
        Constraint constraint = Elements.constraint(freshName(Literals.PROBLEM_MODEL__CONSTRAINTS, "c"));
        constraint.setLower(0);
        return add(Literals.PROBLEM_MODEL__CONSTRAINTS, constraint);
    }

    /** The variable with this name, which is added if there is none. */
    public Variable variable(String name) throws InputException {
        Optional<Variable> known = index.variable(name);
        if (known.isPresent()) {
            return known.get();
        }
        requireName(name);
        declared.add(name);
        return add(Literals.PROBLEM_MODEL__VARIABLES, Elements.variable(name));
    }

    /** The constraint with this name, which is added if there is none. */
    public Constraint constraint(String name) throws InputException {
        Constraint constraint = index.constraint(name).orElseGet(this::addConstraint);
        rename(constraint, name);
        return constraint;
    }

    /** Adds a run configuration, or gives an old one these values. */
    public void configure(Optional<Configuration> old, RunConfiguration values) throws InputException {
        Configuration configuration = old.orElseGet(
                () -> add(Literals.PROBLEM_MODEL__CONFIGURATIONS, ProblemFactory.eINSTANCE.createConfiguration()));
        requireName(values.name().strip());
        rename(configuration, values.name());
        changes.set(configuration, Literals.CONFIGURATION__SOLVER, values.solver());
        changes.set(configuration, Literals.CONFIGURATION__FROM_START, values.usesStart());
        if (!Snapshots.of(configuration).options().equals(values.options())) {
            changes.replace(
                    configuration.getSettings(),
                    Elements.configuration(values).getSettings().stream()
                            .map(EcoreUtil::copy)
                            .toList());
        }
    }

    public void rename(Named element, String text) throws InputException {
        String name = text.strip();
        if (text.equals(element.getName()) || name.equals(element.getName())) {
            return;
        }
        requireName(name);
        EReference list = element.eContainmentFeature();
        if (list != null && list.isMany() && index.named(list, name).isPresent()) {
            throw new InputException("There is already a " + kindOf(element) + " called '" + name + "'.");
        }
        changes.set(element, Literals.NAMED__NAME, name);
    }

    /** Sets an attribute from text, as {@link AttributeText#of} spells it. Empty text gives a number its default. */
    public void set(Named element, EAttribute attribute, String text) throws InputException {
        if (attribute == Literals.NAMED__NAME) {
            rename(element, text);
        } else {
            changes.set(element, attribute, AttributeText.parse(element, attribute, text));
        }
    }

    public void limit(Bounded element, double lower, double upper) throws InputException {
        if (!Bounds.admits(lower, upper)) {
            throw new InputException(
                    "No number lies between " + Numbers.format(lower) + " and " + Numbers.format(upper) + ".");
        }
        changes.set(element, Literals.BOUNDED__LOWER, lower);
        changes.set(element, Literals.BOUNDED__UPPER, upper);
    }

    public void apply(LimitChange change) throws InputException {
        Optional<? extends Bounded> found =
                change.ofVariable() ? index.variable(change.name()) : index.constraint(change.name());
        Bounded element = found.orElseThrow(change::missing);
        limit(
                element,
                change.lower() ? change.value() : element.getLower(),
                change.upper() ? change.value() : element.getUpper());
    }

    /** Sets a finite coefficient. Zero removes the term. */
    public void setCoefficient(Linear sum, Variable variable, double value) {
        Optional<Term> term = index.term(sum, variable);
        if (value == 0) {
            term.ifPresent(changes::remove);
        } else if (term.isPresent()) {
            changes.set(term.get(), Literals.TERM__COEFFICIENT, value);
        } else {
            changes.add(sum, Literals.LINEAR__TERMS, Elements.term(value, variable));
        }
    }

    /** Takes algebra such as {@code protein: 3 bread + 2 milk >= 10}. Unknown names become variables. */
    public void setConstraint(Constraint constraint, String algebra) throws InputException {
        Inequality parsed = AlgebraParser.constraint(algebra);
        if (parsed.name().isPresent()) {
            rename(constraint, parsed.name().get());
        }
        List<Variable> before = variablesOf(constraint).toList();
        int known = model.getVariables().size();
        setTerms(constraint, parsed.terms());
        limit(constraint, parsed.lower(), parsed.upper());
        followAlgebra(constraint, before, known);
    }

    /** Takes algebra such as {@code 2 x + (x - y)^2}. Unknown names become variables. */
    public void setObjective(String algebra) throws InputException {
        MonomialSum parsed = AlgebraParser.objective(algebra);
        Objective objective = model.getObjective();
        List<Variable> before = variablesOf(objective).toList();
        int known = model.getVariables().size();
        setTerms(objective, parsed.linear());
        var products = new ArrayList<Product>();
        for (Map.Entry<List<String>, Double> entry : parsed.quadratic().entrySet()) {
            products.add(Elements.product(
                    entry.getValue(),
                    variable(entry.getKey().get(0)),
                    variable(entry.getKey().get(1))));
        }
        if (!same(products, objective.getProducts(), p -> List.of(p.getFirst(), p.getSecond(), p.getCoefficient()))) {
            changes.replace(objective.getProducts(), products);
        }
        changes.set(objective, Literals.OBJECTIVE__CONSTANT, parsed.constant());
        followAlgebra(objective, before, known);
    }

    /** Replaces the linear terms of a constraint or the objective. */
    public void setTerms(Linear sum, Map<String, Double> coefficients) throws InputException {
        var terms = new ArrayList<Term>();
        for (Map.Entry<String, Double> entry : coefficients.entrySet()) {
            terms.add(Elements.term(entry.getValue(), variable(entry.getKey())));
        }
        if (!same(terms, sum.getTerms(), term -> List.of(term.getVariable(), term.getCoefficient()))) {
            changes.replace(sum.getTerms(), terms);
        }
    }

    /** Deletes variables, constraints and run configurations. The terms of a deleted variable go too. */
    public void delete(Collection<? extends Named> elements) {
        Set<Named> deleted = new HashSet<>(elements);
        removeIf(model.getConfigurations(), deleted::contains);
        removeIf(model.getConstraints(), deleted::contains);
        if (deleted.stream().anyMatch(Variable.class::isInstance)) {
            Predicate<Term> usesDeleted = term -> deleted.contains(term.getVariable());
            model.getConstraints().forEach(constraint -> removeIf(constraint.getTerms(), usesDeleted));
            removeIf(model.getObjective().getTerms(), usesDeleted);
            removeIf(
                    model.getObjective().getProducts(),
                    product -> deleted.contains(product.getFirst()) || deleted.contains(product.getSecond()));
            removeIf(model.getVariables(), deleted::contains);
        }
    }

    /** Puts another variable in a variable's place in every sum, and deletes the first. No sum may hold both. */
    void substitute(Variable old, Variable other) throws InputException {
        if (old.eContainer() != model
                || other.eContainer() != model
                || sums().anyMatch(sum -> variablesOf(sum).anyMatch(old::equals)
                        && variablesOf(sum).anyMatch(other::equals))) {
            throw new InputException("The model has changed since this was proposed.");
        }
        sums().flatMap(sum -> index.term(sum, old).stream())
                .forEach(term -> changes.set(term, Literals.TERM__VARIABLE, other));
        for (Product product : model.getObjective().getProducts()) {
            Stream.of(Literals.PRODUCT__FIRST, Literals.PRODUCT__SECOND)
                    .filter(factor -> product.eGet(factor) == old)
                    .forEach(factor -> changes.set(product, factor, other));
        }
        changes.remove(old);
    }

    /** Tells the user of a choice that this edit had to make. */
    public void warn(String message) {
        warnings.add(message);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Whether the user has said nothing about a variable but its name. */
    static boolean isOnlyAName(Variable variable) {
        return variable.getLower() == 0
                && variable.getUpper() == Double.POSITIVE_INFINITY
                && variable.getStart() == null
                && Objects.toString(variable.getDescription(), "").isEmpty();
    }

    /** The variables that were added because their names were used. */
    List<String> declared() {
        return List.copyOf(declared);
    }

    /**
     * A variable that came by being typed goes when its last use is typed over, so a mended typo leaves nothing behind.
     *
     * @param before the variables that the sum had
     * @param known the number of variables that the model had
     */
    private void followAlgebra(Linear sum, List<Variable> before, int known) {
        madeByAlgebra.addAll(
                model.getVariables().subList(known, model.getVariables().size()));
        Set<Variable> dropped = before.stream()
                .filter(variable -> madeByAlgebra.contains(variable) && isOnlyAName(variable))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        variablesOf(sum).forEach(dropped::remove);
        if (!dropped.isEmpty()) {
            sums().flatMap(Edits::variablesOf).forEach(dropped::remove);
            dropped.forEach(changes::remove);
        }
    }

    private Stream<Linear> sums() {
        return Stream.concat(Stream.of(model.getObjective()), model.getConstraints().stream());
    }

    private static Stream<Variable> variablesOf(Linear sum) {
        List<Product> products = sum instanceof Objective objective ? objective.getProducts() : List.of();
        return Stream.concat(
                sum.getTerms().stream().map(Term::getVariable),
                products.stream().flatMap(product -> Stream.of(product.getFirst(), product.getSecond())));
    }

    private <T extends EObject> void removeIf(EList<T> list, Predicate<T> isDeleted) {
        var kept = new ArrayList<T>(list);
        if (!kept.removeIf(isDeleted)) {
            return;
        }
        if (kept.size() == list.size() - 1 && list.size() > LONG_LIST) {
            list.stream().filter(isDeleted).findFirst().ifPresent(changes::remove);
        } else {
            changes.replace(list, kept);
        }
    }

    private <T extends Named> T add(EReference list, T element) {
        changes.add(model, list, element);
        return element;
    }

    private String freshName(EReference list, String prefix) {
        int number = ((List<?>) model.eGet(list)).size() + 1;
        while (index.named(list, prefix + number).isPresent()) {
            number++;
        }
        return prefix + number;
    }

    private static <T> boolean same(List<T> these, List<T> those, Function<T, Object> content) {
        return these.size() == those.size()
                && these.stream()
                        .map(content)
                        .toList()
                        .equals(those.stream().map(content).toList());
    }

    private static void requireName(String name) throws InputException {
        if (name.isEmpty()) {
            throw new InputException("A name cannot be empty.");
        }
        if (name.chars().anyMatch(Character::isISOControl)) {
            throw new InputException("A name cannot hold tabs, line breaks or other control characters.");
        }
    }

    private static String kindOf(Named element) {
        return element.eClass().getName().toLowerCase(Locale.ROOT);
    }
}
