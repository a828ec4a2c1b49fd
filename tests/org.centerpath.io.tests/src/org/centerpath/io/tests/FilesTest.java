package org.centerpath.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.io.AtomicFiles;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Format;
import org.centerpath.io.Formats;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ModelFiles;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.internal.SizeLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Missing files, limits, cancellation, added formats, and saves that lose nothing. */
class FilesTest {
    private static final Problem EMPTY = Problem.draft(SparseMatrix.zero(0, 1)).build();

    private final Path folder;

    FilesTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void saysWhyAFileCannotBeRead() throws IOException {
        Path missing = folder.resolve("no.mps");
        assertEquals(missing + ": There is no such file. Check the name and the folder.", refusal(missing));
        assertTrue(refusal(folder).contains("This is a folder"));
        assertTrue(refusal(Files.write(folder.resolve("a.mps"), new byte[0])).contains("holds no model"));
        assertTrue(refusal(Files.write(folder.resolve("a.lp"), new byte[99])).contains("not a text file"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.mps.gz", "m.lp.gz", "m.csv.gz"})
    void checksTheSumAtTheEndOfAnArchive(String name) throws IOException, ModelException {
        Path file = folder.resolve(name);
        ModelFiles.write(EMPTY, file);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - 6] ^= 1;
        assertTrue(refusal(Files.write(file, bytes)).contains("damaged"));
    }

    @Test
    void refusesAFileThatExpandsTooFar() throws IOException {
        Path file = folder.resolve("m.mps.gz");
        try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write((" ".repeat(1 << 20) + "\n").repeat(65).getBytes(StandardCharsets.UTF_8));
        }
        assertTrue(refusal(file).contains("at most 64 MiB"));
    }

    @Test
    void refusesAnEndlessLine() throws IOException {
        Path file = Files.writeString(folder.resolve("m.lp"), "min\n" + " ".repeat(1024));
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.write(ByteBuffer.allocate(1), SizeLimits.LINE + 1024L);
        }
        assertTrue(refusal(file).contains(":2: A line may hold at most 128 MiB"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.mps", "m.lp", "m.csv", "m.xlsx"})
    void stopsWhenAsked(String name) throws ModelException {
        Path file = folder.resolve(name);
        ModelFiles.write(EMPTY, file);
        var options = new ReadOptions(false, () -> {
            throw new StopException(Status.CANCELLED, "Cancelled");
        });
        assertThrows(StopException.class, () -> ModelFiles.read(file, options));
    }

    @Test
    void aFailedSaveKeepsTheOldFileAndLeavesNothingBehind() throws IOException {
        Path file = Files.writeString(folder.resolve("m.csv"), "old");
        assertThrows(
                IOException.class,
                () -> AtomicFiles.write(file, out -> {
                    out.write(new byte[1 << 17]);
                    throw new IOException("No space left");
                }));
        Problem quadratic =
                EMPTY.toDraft().hessian(SparseMatrix.of(new double[] {1})).build();
        assertEquals(
                Status.UNSUPPORTED,
                assertThrows(ModelException.class, () -> ModelFiles.write(quadratic, file))
                        .status());
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSaveFollowsLinksAndKeepsPermissions() throws IOException {
        Path target = folder.resolve("target");
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
        AtomicFiles.write(link, out -> out.write('a'));
        Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwxr-----"));
        AtomicFiles.write(link, out -> out.write('b'));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("b", Files.readString(target));
        assertEquals("rwxr-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(target)));
    }

    @ParameterizedTest
    @CsvSource({"m.doc, 1, Use one of .mps", "no/m.mps, 1, folder does not exist", "m.lp, 1e20, takes as infinite"})
    void saysWhyAFileCannotBeWritten(String name, double cost, String phrase) {
        Problem problem = EMPTY.toDraft().costs(cost).build();
        ModelException e = assertThrows(ModelException.class, () -> ModelFiles.write(problem, folder.resolve(name)));
        assertTrue(e.diagnostic().message().contains(phrase), e.getMessage());
    }

    @Test
    void anAddedFormatIsChosenByItsExtensionAndCompressed() throws ModelException {
        Formats formats = Formats.STANDARD.with(new SizeFormat());
        Path file = folder.resolve("m.size.gz");
        formats.write(Problem.draft(SparseMatrix.zero(0, 7)).build(), file);
        assertEquals(
                7, formats.read(Source.of(file), ReadOptions.DEFAULT).problem().variables());
    }

    private static String refusal(Path file) {
        return String.valueOf(assertThrows(ModelException.class, () -> ModelFiles.read(file, ReadOptions.DEFAULT))
                .getMessage());
    }

    /** Stores the number of variables in one byte. */
    private static final class SizeFormat implements Format {
        @Override
        public String title() {
            return "Size";
        }

        @Override
        public List<String> extensions() {
            return List.of("size");
        }

        @Override
        public Model read(Source source, ReadOptions options) throws IOException {
            try (InputStream in = source.open()) {
                return new Model(Problem.draft(SparseMatrix.zero(0, in.read())).build(), List.of());
            }
        }

        @Override
        public List<Diagnostic> write(Problem problem, String fileName, OutputStream out) throws IOException {
            out.write(problem.variables());
            return List.of();
        }
    }
}
