package org.centerpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.centerpath.io.ModelException;
import org.centerpath.model.Elements;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.model.edit.sheet.CellAddress;
import org.centerpath.model.edit.sheet.VariableSheet;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.centerpath.model.problem.Term;
import org.centerpath.model.problem.Variable;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.DeleteCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A document as code that knows only EMF sees it. */
final class EditingDomainTest {
    private final ProblemDocument document = Lunch.document();
    private final ProblemModel model = document.model();
    private final EditingDomain domain = document.domain();
    private final Variable milk = model.getVariables().get(1);

    EditingDomainTest() throws InputException {}

    @Test
    void theModelIsInAResourceOfTheDomain(@TempDir Path folder) throws IOException, ModelException {
        Resource resource = model.eResource();
        assertEquals(List.of(resource), domain.getResourceSet().getResources());
        assertSame(domain, AdapterFactoryEditingDomain.getEditingDomainFor(milk));

        document.setFile(folder.resolve("lunch.mps"));
        assertThrows(IOException.class, () -> resource.save(Map.of()));
        document.setFile(folder.resolve("lunch.problem"));
        resource.save(Map.of());

        assertEquals(Lunch.file(document), Files.readString(folder.resolve("lunch.problem")));
        assertFalse(Files.exists(folder.resolve("lunch.mps")));
    }

    @Test
    void adaptersHearOfLastingChangesOnly() throws InputException {
        var features = new ArrayList<Object>();
        document.eAdapters().add(new AdapterImpl() {
            @Override
            public void notifyChanged(@Nullable Notification change) {
                features.add(Objects.requireNonNull(change).getFeature());
            }
        });

        document.dryRun(edits -> edits.setObjective("egg"));
        assertThrows(InputException.class, () -> document.edit("", edits -> edits.rename(edits.variable("egg"), "")));
        assertEquals(List.of(), features);

        document.edit("", edits -> edits.rename(milk, "cream"));
        execute(SetCommand.create(
                domain, model.getConstraints().get(0).getTerms().get(0), Literals.TERM__COEFFICIENT, 5.0));
        assertEquals(List.of(Literals.NAMED__NAME, Literals.TERM__COEFFICIENT), features);

        document.edit("", edits -> edits.delete(List.of(milk)));
        features.clear();
        milk.setUpper(1);
        assertEquals(List.of(), features);
        document.undo();
        features.clear();
        milk.setUpper(2);
        assertEquals(List.of(Literals.BOUNDED__UPPER), features);
    }

    @Test
    void aChangeWithoutACommandNeedsSaving() {
        milk.setName("cream");

        assertTrue(document.isDirty());
        assertEquals(Optional.of(milk), document.index().variable("cream"));
        document.markSaved();
        assertFalse(document.isDirty());
    }

    @Test
    void aVariableTakesItsTermsAlongInOneUndoStep() throws ModelException {
        String before = Lunch.file(document);
        for (Command deletion : List.of(DeleteCommand.create(domain, milk), RemoveCommand.create(domain, milk))) {
            execute(deletion);
            assertEquals(List.of("2 bread", "protein: 4 bread >= 10", "fat: 9 cheese <= 8"), Lunch.algebra(document));
            assertEquals(Optional.of(deletion.getLabel()), document.undoLabel());
            String after = Lunch.file(document);

            document.undo();
            assertEquals(before, Lunch.file(document));
            document.redo();
            assertEquals(after, Lunch.file(document));
            document.undo();
            assertFalse(document.isDirty());
        }
    }

    @Test
    void theSheetsShowASecondTermAndANewObjective() {
        var sheet = new VariableSheet(document);
        var costOfMilk = new CellAddress(1, 3);
        assertEquals("3", sheet.text(costOfMilk));

        execute(AddCommand.create(domain, model.getObjective(), Literals.LINEAR__TERMS, Elements.term(4, milk)));
        assertEquals("7", sheet.text(costOfMilk));
        execute(DeleteCommand.create(domain, model.getObjective()));
        assertEquals("0", sheet.text(costOfMilk));
        document.undo();
        document.undo();

        assertEquals("3", sheet.text(costOfMilk));
    }

    @Test
    void theIndexFollowsRandomCommands() {
        var random = new Random(5);
        for (int step = 0; step < 2000; step++) {
            List<Variable> variables = model.getVariables();
            String name = "v" + random.nextInt(8);
            Variable some = variables.isEmpty() ? milk : variables.get(random.nextInt(variables.size()));
            switch (variables.isEmpty() ? 0 : random.nextInt(6)) {
                case 0 ->
                    execute(AddCommand.create(
                            domain, model, Literals.PROBLEM_MODEL__VARIABLES, Elements.variable(name)));
                case 1 -> execute(DeleteCommand.create(domain, some));
                case 2 -> execute(SetCommand.create(domain, some, Literals.NAMED__NAME, name));
                case 3 ->
                    execute(AddCommand.create(
                            domain, model.getObjective(), Literals.LINEAR__TERMS, Elements.term(step, some)));
                case 4 -> document.undo();
                default -> document.redo();
            }
            Optional<Variable> found = document.index().variable(name);
            assertEquals(variables.stream().anyMatch(each -> name.equals(each.getName())), found.isPresent());
            found.ifPresent(each -> assertTrue(variables.contains(each) && name.equals(each.getName())));
            assertEquals(
                    model.getObjective().getTerms().stream()
                            .filter(term -> term.getVariable() == some)
                            .mapToDouble(Term::getCoefficient)
                            .sum(),
                    document.index().coefficient(model.getObjective(), some));
        }
    }

    @Test
    void aCommandStopsABackgroundReading() throws InterruptedException, ExecutionException {
        var reading = new CountDownLatch(1);
        var task = new FutureTask<Optional<String>>(() -> document.read((same, checkpoint) -> {
            reading.countDown();
            while (true) {
                checkpoint.check();
            }
        }));
        new Thread(task).start();
        reading.await();

        execute(SetCommand.create(domain, milk, Literals.BOUNDED__UPPER, 1.0));

        assertEquals(Optional.empty(), task.get());
    }

    private void execute(Command command) {
        assertTrue(command.canExecute());
        domain.getCommandStack().execute(command);
    }
}
