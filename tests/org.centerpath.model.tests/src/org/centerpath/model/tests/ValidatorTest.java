package org.centerpath.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.ModelException;
import org.centerpath.model.Elements;
import org.centerpath.model.Issue;
import org.centerpath.model.ProblemValidator;
import org.centerpath.model.Validation;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.centerpath.model.problem.Term;
import org.centerpath.model.problem.Variable;
import org.centerpath.model.problem.impl.VariableImpl;
import org.eclipse.emf.common.EMFPlugin;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

final class ValidatorTest {
    private final ProblemModel model = Texts.load(Texts.fixture());
    private final Variable x = model.getVariables().get(0);
    private final Variable z = model.getVariables().get(2);
    private final Term zInBand = model.getConstraints().get(1).getTerms().get(1);

    ValidatorTest() throws IOException, ModelException {}

    /** Equinox must need no set-up. */
    @BeforeAll
    static void registerOutsideEquinox() {
        if (!EMFPlugin.IS_ECLIPSE_RUNNING) {
            ProblemValidator.register();
        }
    }

    @Test
    void aValidModelHasNoDiagnostics() {
        assertEquals(List.of(), found(model));
        assertEquals(List.of(), found(Elements.variable("in no model")));
        assertTrue(Diagnostician.INSTANCE.validate(model, (DiagnosticChain) null));
    }

    @Test
    void reportsEachIssueOnceWithItsElementAndFeature() {
        x.setUpper(-1);
        z.setName("x");
        z.setStart(Double.NaN);
        zInBand.setCoefficient(1e20);
        model.getConstraints().get(0).setUpper(Double.NEGATIVE_INFINITY);

        assertEquals(
                List.of(
                        List.of(Diagnostic.WARNING, x, Literals.BOUNDED__LOWER),
                        List.of(Diagnostic.ERROR, z, Literals.NAMED__NAME),
                        List.of(Diagnostic.ERROR, z, Literals.VARIABLE__START),
                        List.of(Diagnostic.ERROR, model.getConstraints().get(0), Literals.BOUNDED__UPPER),
                        List.of(Diagnostic.ERROR, zInBand, Literals.TERM__COEFFICIENT)),
                found(model));
        assertEquals(
                Validation.of(model, Checkpoint.NONE).stream()
                        .map(Issue::message)
                        .sorted()
                        .toList(),
                Diagnostician.INSTANCE.validate(model).getChildren().stream()
                        .map(Diagnostic::getMessage)
                        .sorted()
                        .toList());
        assertFalse(Diagnostician.INSTANCE.validate(model, (DiagnosticChain) null));
    }

    @Test
    void validatesOneElement() {
        z.setName("x");

        assertEquals(List.of(), found(x));
        assertEquals(List.of(List.of(Diagnostic.ERROR, z, Literals.NAMED__NAME)), found(z));
    }

    @Test
    void findsATermWithoutAVariableInTheModel() {
        var expected = List.of(List.of(Diagnostic.ERROR, zInBand, Literals.TERM__VARIABLE));

        EcoreUtil.remove(z);
        assertEquals(expected, found(model));
        assertEquals(
                List.of(new Issue(
                        true, model.getConstraints().get(1), "A term of 'band' uses 'z', which is not in the model.")),
                Validation.of(model, Checkpoint.NONE));

        zInBand.eUnset(Literals.TERM__VARIABLE);
        assertEquals(expected, found(model));
    }

    @Test
    void findsAMissingObjective() {
        EcoreUtil.remove(model.getObjective());

        assertEquals(List.of(List.of(Diagnostic.ERROR, model, Literals.PROBLEM_MODEL__OBJECTIVE)), found(model));
        assertEquals(List.of(new Issue(true, model, "There is no objective.")), Validation.of(model, Checkpoint.NONE));
    }

    @Test
    void readsEachNameAFewTimes() {
        var reads = new AtomicInteger();
        int count = 2000;
        for (int j = 0; j < count; j++) {
            var variable = new VariableImpl() {
                @Override
                public String getName() {
                    reads.incrementAndGet();
                    return super.getName();
                }
            };
            variable.setName("v" + j / 2);
            model.getVariables().add(variable);
        }

        assertEquals(count / 2, found(model).size());
        assertTrue(reads.get() <= 5 * count, reads + " reads");
    }

    /** The severity, element and feature of each diagnostic. */
    private static List<List<?>> found(EObject element) {
        return Diagnostician.INSTANCE.validate(element).getChildren().stream()
                .<List<?>>map(each -> List.of(
                        each.getSeverity(),
                        each.getData().get(0),
                        each.getData().get(1)))
                .toList();
    }
}
