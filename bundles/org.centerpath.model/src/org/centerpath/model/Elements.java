package org.centerpath.model;

import org.centerpath.io.RunConfiguration;
import org.centerpath.model.problem.Configuration;
import org.centerpath.model.problem.Constraint;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.ProblemFactory;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.Product;
import org.centerpath.model.problem.Setting;
import org.centerpath.model.problem.Term;
import org.centerpath.model.problem.Variable;

/** Makes the parts of a model, with the defaults that users expect. */
public final class Elements {
    private static final ProblemFactory FACTORY = ProblemFactory.eINSTANCE;

    private Elements() {}

    /** A problem with nothing in it: minimise 0. */
    public static ProblemModel problem(String name) {
        ProblemModel model = named(FACTORY.createProblemModel(), name);
        model.setObjective(named(FACTORY.createObjective(), "objective"));
        return model;
    }

    /** A variable that is at least zero. */
    public static Variable variable(String name) {
        Variable variable = named(FACTORY.createVariable(), name);
        variable.setLower(0);
        return variable;
    }

    /** A constraint with no terms and no limits. */
    public static Constraint constraint(String name) {
        return named(FACTORY.createConstraint(), name);
    }

    public static Term term(double coefficient, Variable variable) {
        Term term = FACTORY.createTerm();
        term.setCoefficient(coefficient);
        term.setVariable(variable);
        return term;
    }

    public static Product product(double coefficient, Variable first, Variable second) {
        Product product = FACTORY.createProduct();
        product.setCoefficient(coefficient);
        product.setFirst(first);
        product.setSecond(second);
        return product;
    }

    public static Configuration configuration(RunConfiguration values) {
        Configuration configuration = named(FACTORY.createConfiguration(), values.name());
        configuration.setSolver(values.solver());
        configuration.setFromStart(values.usesStart());
        values.options().forEach((key, value) -> configuration.getSettings().add(setting(key, value)));
        return configuration;
    }

    public static Setting setting(String key, String value) {
        Setting setting = FACTORY.createSetting();
        setting.setKey(key);
        setting.setValue(value);
        return setting;
    }

    private static <T extends Named> T named(T element, String name) {
        element.setName(name);
        return element;
    }
}
