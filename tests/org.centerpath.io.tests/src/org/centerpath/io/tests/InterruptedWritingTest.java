package org.centerpath.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.AtomicFiles;
import org.centerpath.io.Formats;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.io.internal.PendingFile;
import org.centerpath.io.internal.convert.Conversion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writing that is stopped, or that fails, leaves the folder as it was. */
class InterruptedWritingTest {
    private final Path folder;

    InterruptedWritingTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.mps", "m.lp.gz", "m.lp.bz2", "m.csv", "m.xlsx"})
    void aCancelledConversionKeepsTheOldFile(String name) throws IOException, ModelException {
        Path file = Files.writeString(folder.resolve(name), "old");
        Model model = Models.lines("in.csv", "name,x,relation,rhs|c,1,min" + "|,1,>=,2".repeat(20_000));
        var conversion = new Conversion(model, NamedFile.of(folder.resolve("in.csv")), () -> {
            throw new StopException(Status.CANCELLED, "Stopped.");
        });
        NamedFile target = NamedFile.of(file);
        assertThrows(
                StopException.class, () -> conversion.write(target, Conversion.formatOf(target, Formats.STANDARD)));
        assertUnchanged(file);
    }

    @Test
    void anInterruptedCommandRemovesItsHiddenFilesAtOnce() throws IOException {
        var files = new PendingFile.Group();
        files.adoptThread();
        Path file = Files.writeString(folder.resolve("m.csv"), "old");
        IOException failure = assertThrows(
                IOException.class,
                () -> AtomicFiles.write(file, out -> {
                    assertFalse(new PendingFile.Group().cancel());
                    assertTrue(files.cancel());
                    assertUnchanged(file);
                }));
        assertTrue(
                ModelException.unwritable("m.csv", failure).diagnostic().cause().contains("cancelled"));
        assertUnchanged(file);
        assertFalse(files.cancel());
    }

    @Test
    void anEndedCommandWritesNothingMore() throws IOException {
        Path file = Files.writeString(folder.resolve("m.csv"), "old");
        var files = new PendingFile.Group();
        files.close();
        var writing = new FutureTask<>(() -> {
            files.adoptThread();
            AtomicFiles.write(file, out -> out.write('x'));
            return file;
        });
        new Thread(writing).start();
        assertThrows(ExecutionException.class, writing::get);
        assertUnchanged(file);
    }

    @Test
    void aFullDiskGivesAPlainSentenceHoweverItIsWrapped() throws IOException {
        Path file = Files.writeString(folder.resolve("m.csv"), "old");
        IOException failure = assertThrows(
                IOException.class,
                () -> AtomicFiles.write(file, out -> {
                    throw new UncheckedIOException(new IOException(new IOException("No space left on device")));
                }));
        assertEquals(
                "The disk is full.",
                ModelException.unwritable("m.csv", failure).diagnostic().cause());
        assertUnchanged(file);
    }

    private void assertUnchanged(Path file) throws IOException {
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }
}
