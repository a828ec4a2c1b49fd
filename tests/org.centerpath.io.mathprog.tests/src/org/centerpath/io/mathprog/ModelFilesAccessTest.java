package org.centerpath.io.mathprog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables, printing to files, and where a model may write. */
class ModelFilesAccessTest {
    private static final String READ =
            "set S; param p{S}; table t IN 'CSV' 'in.csv': S <- [key], p ~ value; printf{s in S} '%s=%g;', s, p[s];";

    @TempDir
    private Path root = Path.of("");

    private Path folder() throws IOException {
        return Files.createDirectories(root.resolve("model"));
    }

    private String run(String text) throws IOException, ModelException {
        return Translations.output(new MathProg().withFolder(folder()), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"key,value\na,1\n\"b,\"\"c\",2.5\n", "\uFEFFvalue,note,key\r\n 1,,a\r\n\r\n\"2.5\",x,\"b,\"\"c\""
            })
    void readsTable(String table) throws IOException, ModelException {
        Files.writeString(folder().resolve("in.csv"), table);
        assertEquals("a=1;b,\"c=2.5;", run(READ));
    }

    @Test
    void commentsStandOnlyAboveTheHeader() throws IOException, ModelException {
        Files.writeString(folder().resolve("in.csv"), "# a \"note\r\n#,,\n\nkey,value\n#1,1\n12E345,2\n");
        assertEquals("#1=1;12E345=2;", run(READ));
    }

    @Test
    void skipsEmptyRowsAndTrimsTheHeader() throws IOException, ModelException {
        Files.writeString(folder().resolve("in.csv"), ",\nkey , value\na, 1\n  \n,\n\"\",2\n,,\n");
        assertEquals("a=1;=2;", run(READ));
    }

    @Test
    void warnsOfLegacyEncodingOutsideComments() throws IOException, ModelException {
        Files.writeString(folder().resolve("in.csv"), "key,value\nMálaga,1\n", StandardCharsets.ISO_8859_1);
        Path model = Files.writeString(folder().resolve("a.mod"), "# Málaga\n" + READ, StandardCharsets.ISO_8859_1);
        List<Diagnostic> warnings = new MathProg()
                .withFolder(folder())
                .read(Source.of(model), ReadOptions.DEFAULT)
                .warnings();
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).cause().contains("in.csv:2: This file is not UTF-8"), warnings.toString());
    }

    @Test
    void driverIgnoresFurtherArguments() throws IOException, ModelException {
        assertEquals("1=2;", run("table o{i in {1}} OUT 'CSV' 'in.csv' 'Table' 3: i ~ key, 2 * i ~ value; " + READ));
    }

    @Test
    void quotedKeyIsStringAndRecordsAreNumbered() throws IOException, ModelException {
        Files.writeString(folder().resolve("in.csv"), "key\n01\n\"1\"\n");
        assertTrue(run("set S dimen 2; table t IN 'CSV' 'in.csv': S <- [RECNO, key]; display S;")
                .endsWith("   (1,1)\n   (2,'1')\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "key,value~a,1~b,ten | in.csv:3:3",
                "key,value~a,1~b | in.csv:3:1",
                "key,value~a, | in.csv:2:3",
                "key,value~a,1~a,2 | in.csv:3:1",
                "key,value~\"a,1 | in.csv:2:1",
                "key;value~a;1 | test.mod:1:53"
            })
    void locatesErrorInTable(String table, String place) throws IOException {
        Files.writeString(folder().resolve("in.csv"), table.replace('~', '\n'));
        String message = String.valueOf(
                assertThrows(ModelException.class, () -> run(READ)).getMessage());
        assertTrue(message.contains(place + ": "), message);
    }

    @Test
    void findsTableBesideTheModel() throws IOException, ModelException {
        Files.writeString(root.resolve("in.csv"), "key,value\na,1\n");
        Path model = Files.writeString(root.resolve("a.mod"), READ);
        var output = new StringBuilder();
        new MathProg().withFolder(folder()).withOutput(output::append).read(Source.of(model), ReadOptions.DEFAULT);
        assertEquals("a=1;", output.toString());
    }

    @Test
    void writesTableAfterTheSolve() throws IOException, ModelException {
        run(
                "set S := {'a\"b', 2}; var x{S} >= 1/3; minimize o: sum{s in S} x[s]; solve; table t{s in S} OUT 'CSV' 'results/x.csv': s, x[s] ~ level, x[s].dual;");
        assertEquals(
                "s,level,x\n\"a\"\"b\",0.333333333333333,1\n2,0.333333333333333,1\n",
                Files.readString(folder().resolve("results/x.csv")));
    }

    @Test
    void truncatesAndAppends() throws IOException, ModelException {
        run(
                "for {k in 1..2, i in 1..40} printf '%d', k >> 'f' & i; for {k in 1..2} printf '%d', k > 'last'; printf{k in 1..2} '%d', k > './all'; printf 3 >> 'all';");
        assertEquals(List.of("12", "12", "2", "123"), List.of(text("f1"), text("f40"), text("last"), text("all")));
    }

    private String text(String name) throws IOException {
        return Files.readString(folder().resolve(name));
    }

    @Test
    void withoutWritingLeavesNoFileButReadsItsOwnTable() throws IOException, ModelException {
        String model = "table o{i in 1..2} OUT 'CSV' 'in.csv': i ~ key, 2 * i ~ value; " + READ;
        assertEquals(
                "1=2;2=4;",
                Translations.output(new MathProg().withFolder(folder()).withoutWriting(), model));
        assertFalse(Files.exists(folder().resolve("in.csv")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../out",
                "new/../../out",
                "ROOT/out",
                "link/out",
                "link/model/../out",
                "dangling",
                "../model-2/out"
            })
    void writesNothingOutsideItsFolder(String name) throws IOException {
        Files.createSymbolicLink(folder().resolve("link"), root);
        Files.createSymbolicLink(folder().resolve("dangling"), root.resolve("out"));
        assertThrows(ModelException.class, () -> run("printf 'x' > '" + name.replace("ROOT", root.toString()) + "';"));
        try (Stream<Path> files = Files.list(root)) {
            assertEquals(List.of(folder()), files.toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"file/out", "file/new/out", "dangling/out"})
    void saysWhatIsNoFolder(String name) throws IOException {
        Files.createFile(folder().resolve("file"));
        Files.createSymbolicLink(folder().resolve("dangling"), root.resolve("out"));
        ModelException refusal = assertThrows(ModelException.class, () -> run("printf 'x' > '" + name + "';"));
        assertTrue(refusal.diagnostic().cause().contains("is not a folder"), refusal.getMessage());
    }

    @Test
    void writesInFolderThatTheUserAllows() throws IOException, ModelException {
        Translations.output(new MathProg().withFolder(folder()).withWritableFolder(root), "printf 'x' > '../out';");
        assertEquals("x", Files.readString(root.resolve("out")));
    }

    @Test
    void neverOverwritesItself() throws IOException {
        String text = "printf 'x' > 'a.mod';";
        Path model = Files.writeString(folder().resolve("a.mod"), text);
        assertThrows(
                ModelException.class,
                () -> new MathProg().withFolder(folder()).read(Source.of(model), ReadOptions.DEFAULT));
        assertEquals(text, Files.readString(model));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.mod | printf 1 > 'link';",
                "a.dat | printf 1 >> 'link';",
                "a.dat | table t{i in 1..2} OUT 'CSV' 'link': i;"
            })
    void neverOverwritesItselfOrItsDataThroughAHardLink(String linked, String text) throws IOException, ModelException {
        Path model = Files.writeString(root.resolve("a.mod"), text);
        Path data = Files.writeString(root.resolve("a.dat"), "end;");
        Files.createLink(folder().resolve("link"), root.resolve(linked));
        MathProg format = new MathProg().withFolder(folder()).withData(List.of(Source.of(data)));
        ModelException refusal =
                assertThrows(ModelException.class, () -> format.read(Source.of(model), ReadOptions.DEFAULT));
        assertEquals(
                "Writing 'link' would overwrite the model or its data.",
                refusal.diagnostic().cause());
        assertEquals(List.of(text, "end;"), List.of(Files.readString(model), Files.readString(data)));
    }

    @Test
    void standardStreamsAreTheOutput() throws IOException, ModelException {
        assertEquals("ab", run("printf 'a' > '/dev/stdout'; printf 'x' > '/dev/null'; printf 'b' >> '/dev/stderr';"));
    }
}
