package org.centerpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.model.ProblemFiles;
import org.centerpath.model.problem.ProblemModel;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.centerpath.ui.editor.internal.ModelEditor;
import org.centerpath.ui.editor.internal.SharedSnapshot;
import org.centerpath.ui.results.Solvable;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.edit.command.DeleteCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the editors follow their models, and how often they check them. */
final class EditorModelTest {
    private static final Checkpoint CANCELLED = () -> {
        throw new StopException(Status.CANCELLED, "Cancelled.");
    };

    @BeforeEach
    @AfterEach
    void reset() throws PartInitException {
        Workbench.reset();
    }

    @Test
    void showsPlainEmfCommandsAndUndoesThem(@TempDir Path folder) throws IOException, CommandException {
        ModelEditor editor = User.openForm(User.example("bakery.problem", folder));
        EditingDomain domain = ((IEditingDomainProvider) editor).getEditingDomain();
        ProblemModel model = model(editor);
        Text objective = User.visible(User.turnTo("Overview"), Text.class).get(0);
        String before = objective.getText();

        domain.getCommandStack()
                .execute(DeleteCommand.create(domain, model.getVariables().get(2)));
        assertTrue(before.contains("cakes") && !objective.getText().contains("cakes"), objective.getText());
        assertEquals(List.of("bread", "rolls"), User.column(User.grid("Variables"), 0));
        assertTrue(editor.isDirty() && User.sees("2 variables"));

        domain.getCommandStack()
                .execute(SetCommand.create(domain, model.getVariables().get(0), Literals.BOUNDED__UPPER, -1.0));
        Workbench.await(() -> !editor.problems().isEmpty());

        Workbench.run(IWorkbenchCommandConstants.EDIT_UNDO);
        Workbench.run(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(before, objective.getText());
        assertFalse(editor.isDirty());
    }

    @Test
    void manyChangesWithoutACommandGiveOneRefresh(@TempDir Path folder) throws IOException, ModelException {
        ModelEditor editor = User.openForm(User.example("bakery.problem", folder));
        editor.snapshot().read(ReadOptions.DEFAULT);
        var refreshes = new AtomicInteger();
        editor.addChangeListener(refreshes::incrementAndGet);

        model(editor).getVariables().forEach(variable -> variable.setName("my " + variable.getName()));
        Workbench.settle();

        assertEquals(1, refreshes.get());
        assertTrue(editor.isDirty());
        assertTrue(User.visible(User.turnTo("Overview"), Text.class)
                .get(0)
                .getText()
                .contains("\"my cakes\""));
        assertEquals(
                "my bread",
                editor.snapshot()
                        .read(ReadOptions.DEFAULT)
                        .problem()
                        .variableNames()
                        .get(0));
    }

    /** Q has a positive diagonal and the eigenvalues 3 and −1, so only a factorisation finds it indefinite. */
    @ParameterizedTest
    @ValueSource(strings = {"a.problem", "a.lp"})
    void testsConvexityOncePerEditAndCanBeCancelled(String name, @TempDir Path folder) throws ModelException {
        ProblemFiles.FORMATS.write(
                Problem.draft(SparseMatrix.of(new double[] {1, 1}))
                        .variableNames(List.of("x", "y"))
                        .hessian(SparseMatrix.of(new double[] {1, 2}, new double[] {2, 1}))
                        .build(),
                folder.resolve(name));
        var editor = (ModelEditor) Workbench.open(folder.resolve(name));
        Workbench.await(() ->
                editor.problems().stream().anyMatch(entry -> entry.message().contains("not convex")));

        // A second factorisation would stop at its first checkpoint.
        var checked = (SharedSnapshot) editor.snapshot();
        Problem problem = checked.read(ReadOptions.DEFAULT).problem();
        assertEquals(ProblemKind.NONCONVEX_QUADRATIC, checked.kind(problem, CANCELLED));
        assertSame(problem, editor.snapshot().read(ReadOptions.DEFAULT).problem());

        var bound = new Solvable.Limit(Solvable.Element.variable("x"), Solvable.Side.UPPER);
        assertEquals(Optional.empty(), editor.apply("Edit", List.of(new Solvable.Change(bound, 7))));
        var edited = (SharedSnapshot) editor.snapshot();
        Problem changed = edited.read(ReadOptions.DEFAULT).problem();
        assertEquals(7, changed.bounds().upper(0));
        assertThrows(StopException.class, () -> edited.kind(changed, CANCELLED));
    }

    private static ProblemModel model(ModelEditor editor) {
        return (ProblemModel) ((IEditingDomainProvider) editor)
                .getEditingDomain()
                .getResourceSet()
                .getResource(URI.createFileURI(editor.file().toString()), false)
                .getContents()
                .get(0);
    }
}
