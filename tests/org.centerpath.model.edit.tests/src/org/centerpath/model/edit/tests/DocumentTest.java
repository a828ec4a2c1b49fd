package org.centerpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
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
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.RunConfiguration;
import org.centerpath.io.Source;
import org.centerpath.model.edit.Edits;
import org.centerpath.model.edit.InputException;
import org.centerpath.model.edit.LimitChange;
import org.centerpath.model.edit.LoadedDocument;
import org.centerpath.model.edit.ProblemDocument;
import org.centerpath.model.edit.RecoveryStore;
import org.centerpath.model.problem.Constraint;
import org.centerpath.model.problem.ProblemPackage.Literals;
import org.centerpath.model.problem.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class DocumentTest {
    private final ProblemDocument document = Lunch.document();

    DocumentTest() throws InputException {}

    @Test
    void deletingAVariableTakesItsTermsAndUndoBringsThemBack() throws InputException, ModelException {
        String before = Lunch.file(document);

        document.edit("Delete", edits -> edits.delete(List.of(edits.variable("milk"))));
        assertEquals(List.of("2 bread", "protein: 4 bread >= 10", "fat: 9 cheese <= 8"), Lunch.algebra(document));
        assertTrue(document.index().variable("milk").isEmpty());

        document.undo();
        assertEquals(before, Lunch.file(document));
        assertTrue(document.index().variable("milk").isPresent());
        assertFalse(document.isDirty());
    }

    @Test
    void oneOfManyVariablesReturnsToItsPlace() throws InputException, ModelException {
        document.edit("", edits -> {
            for (int j = 0; j < 300; j++) {
                edits.setCoefficient(document.model().getObjective(), edits.variable("v" + j), 1);
            }
        });
        String before = Lunch.file(document);

        document.edit("", edits -> edits.delete(List.of(edits.variable("v7"))));
        assertEquals(before.replaceAll(".*\"v7\".*\n", ""), Lunch.file(document));
        assertTrue(document.index().variable("v7").isEmpty());

        document.undo();
        assertEquals(before, Lunch.file(document));
    }

    @Test
    void aFailedEditOrADryRunLeavesNothing() throws InputException, ModelException {
        String before = Lunch.file(document);

        assertThrows(
                InputException.class, () -> document.edit("", edits -> edits.rename(edits.variable("egg"), "milk")));
        assertEquals(List.of("egg"), document.dryRun(edits -> edits.setObjective("egg + milk")));

        assertEquals(before, Lunch.file(document));
        assertTrue(document.index().variable("egg").isEmpty());
        assertFalse(document.isDirty());
    }

    @Test
    void retypingTheSameTextIsNoEdit() throws InputException {
        document.edit("", edits -> {
            edits.setObjective(Lunch.algebra(document).get(0));
            edits.setConstraint(edits.constraint("fat"), "5 milk+9 cheese<=8");
        });

        assertFalse(document.isDirty());
    }

    @Test
    void limitsMoveAsOneEdit() throws InputException {
        document.edit("Repair", edits -> {
            edits.apply(new LimitChange(false, "protein", true, false, 7));
            edits.apply(new LimitChange(false, "fat", true, true, 9));
        });
        assertEquals(
                List.of("protein: 4 bread + 8 milk >= 7", "fat: 5 milk + 9 cheese = 9"),
                Lunch.algebra(document).subList(1, 3));
        assertEquals(Optional.of("Repair"), document.undoLabel());

        document.undo();
        assertFalse(document.isDirty());
    }

    @Test
    void randomEditsUndoAndRedoExactly() throws ModelException {
        var random = new Random(3);
        var states = new ArrayList<>(List.of(Lunch.file(document)));
        var edited = new AtomicInteger();
        document.domain().getCommandStack().addCommandStackListener(event -> edited.incrementAndGet());
        while (states.size() < 300) {
            try {
                document.edit("", edits -> editAtRandom(edits, random));
            } catch (InputException e) {
                assertEquals(states.get(states.size() - 1), Lunch.file(document));
            }
            if (edited.getAndSet(0) > 0) {
                states.add(Lunch.file(document));
            }
        }
        for (int k = states.size() - 2; k >= 0; k--) {
            document.undo();
            assertEquals(states.get(k), Lunch.file(document));
        }
        for (String state : states.subList(1, states.size())) {
            document.redo();
            assertEquals(state, Lunch.file(document));
        }
    }

    private void editAtRandom(Edits edits, Random random) throws InputException {
        Variable variable = edits.variable("v" + random.nextInt(6));
        Constraint constraint = edits.constraint("r" + random.nextInt(4));
        switch (random.nextInt(8)) {
            case 0 -> edits.delete(List.of(variable));
            case 1 -> edits.delete(List.of(constraint));
            case 2 -> edits.rename(variable, "v" + random.nextInt(6));
            case 3 -> edits.setCoefficient(constraint, variable, random.nextInt(3));
            case 4 -> edits.setCoefficient(document.model().getObjective(), variable, random.nextInt(3));
            case 5 -> edits.setObjective("(v1 + " + variable.getName() + " - 1)^2");
            case 6 -> edits.set(variable, Literals.VARIABLE__START, random.nextBoolean() ? "" : "2");
            default ->
                edits.configure(
                        document.model().getConfigurations().stream().findFirst(),
                        new RunConfiguration(
                                "run", "barrier", Map.of("k", "" + random.nextInt(3)), random.nextBoolean()));
        }
    }

    @Test
    void anEditStopsABackgroundReading() throws InputException, InterruptedException, ExecutionException {
        var reading = new CountDownLatch(1);
        var task = new FutureTask<Optional<String>>(() -> document.read((model, checkpoint) -> {
            reading.countDown();
            while (true) {
                checkpoint.check();
            }
        }));
        new Thread(task).start();
        reading.await();

        document.edit("", Edits::addVariable);

        assertEquals(Optional.empty(), task.get());
    }

    @Test
    void aReadingBeforeTheNextEditDoesNotSeeIt() throws InputException, InterruptedException, ExecutionException {
        Future<Integer> count = document.readBeforeNextEdit(
                (model, checkpoint) -> model.getVariables().size());

        document.edit("", Edits::addVariable);

        assertEquals(3, count.get());
    }

    @Test
    void opensAFaultyFileSoThatItCanBeMended() throws ModelException, InputException {
        String text = "<problem version='1'><variable name='x'/><variable name='x'/><objective>"
                + "<term variable='x' coefficient='1'/><term variable='x' coefficient='2'/></objective></problem>";
        ProblemDocument faulty = LoadedDocument.of(Source.of("a.problem", text), ReadOptions.DEFAULT)
                .document();

        assertFalse(faulty.isDirty());
        faulty.edit("", edits -> edits.rename(edits.variable("x"), "y"));

        assertEquals(List.of("3 y"), Lunch.algebra(faulty));
        assertSame(
                faulty.model().getVariables().get(1),
                faulty.index().variable("x").orElseThrow());
    }

    /** The released product wrote this copy. It must never change, and must always open. */
    @Test
    void opensACopyThatTheReleaseKept(@TempDir Path folder) throws IOException, ModelException {
        assumeTrue(File.separatorChar == '/', "the copy's name comes from a Unix path");
        String name = "c7a068cc-45ac-32ed-a369-741bcafd98a9.unsaved";
        try (InputStream in = Objects.requireNonNull(DocumentTest.class.getResourceAsStream(name))) {
            Files.copy(in, folder.resolve(name));
        }
        var store = new RecoveryStore(folder);
        Path original = Path.of("/models/100% plan.problem");

        assertEquals(List.of(original), store.originals());
        ProblemDocument recovered = LoadedDocument.of(Source.of("a.problem", store.text(original)), ReadOptions.DEFAULT)
                .document();

        assertEquals("café", recovered.model().getName());
        assertEquals(List.of("2 x", "cap: x <= 5"), Lunch.algebra(recovered));
    }

    @Test
    void keepsUnsavedTextUntilItIsDiscarded(@TempDir Path folder) throws IOException {
        Path original = folder.resolve("my 100% model.lp");
        new RecoveryStore(folder.resolve("copies")).keep(original, "é\nline two");
        var later = new RecoveryStore(folder.resolve("copies"));
        Files.writeString(later.folder().resolve("damaged.unsaved"), "no address");

        assertEquals(List.of(original), later.originals());
        assertEquals("é\nline two", later.text(original));
        later.discard(original);
        assertFalse(later.has(original));
    }
}
