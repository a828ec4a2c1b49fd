package org.centerpath.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.io.ModelException;
import org.centerpath.model.Elements;
import org.centerpath.model.Issue;
import org.centerpath.model.Snapshots;
import org.centerpath.model.Validation;
import org.centerpath.model.problem.Named;
import org.centerpath.model.problem.ObjectiveSense;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class ValidationTest {
    private final ProblemModel model = Elements.problem("p");
    private final Variable x = Elements.variable("x");

    ValidationTest() {
        model.getVariables().add(x);
    }

    @Test
    void aVariableAndAConstraintMayShareAName() {
        model.getConstraints().add(Elements.constraint("x"));

        assertEquals(List.of(), Validation.of(model, Checkpoint.NONE));
    }

    @Test
    void reportsTheSecondOfTwoNames() {
        Variable twin = Elements.variable("x");
        model.getVariables().add(twin);

        assertOnly(true, twin, "also called 'x'");
    }

    @Test
    void crossedBoundsWarnAndStillSolve() throws ModelException {
        x.setUpper(-1);

        assertOnly(false, x, "0 and -1, which cross");
        assertEquals(
                -1, Snapshots.of(model, "", Checkpoint.NONE).problem().bounds().upper(0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void refusesALowerBoundThatNoNumberMeets(double lower) {
        x.setLower(lower);

        assertOnly(true, x, "no number");
    }

    @Test
    void refusesACoefficientThatIsNotFinite() {
        model.getObjective().getProducts().add(Elements.product(Double.NaN, x, x));

        assertOnly(true, model.getObjective(), "'x' times 'x' is NaN");
    }

    @Test
    void convexityDependsOnTheSense() throws ModelException {
        model.getObjective().getProducts().add(Elements.product(1, x, x));
        assertTrue(convexity().isEmpty());

        model.getObjective().setSense(ObjectiveSense.MAXIMIZE);
        assertTrue(convexity().orElseThrow().contains("not concave"));
    }

    private Optional<String> convexity() throws ModelException {
        return Validation.convexity(Snapshots.of(model, "", Checkpoint.NONE).problem());
    }

    private void assertOnly(boolean isError, Named element, String words) {
        List<Issue> issues = Validation.of(model, Checkpoint.NONE);
        assertEquals(1, issues.size());
        assertEquals(isError, issues.get(0).isError());
        assertSame(element, issues.get(0).element());
        assertTrue(issues.get(0).message().contains(words), issues.get(0).message());
    }
}
