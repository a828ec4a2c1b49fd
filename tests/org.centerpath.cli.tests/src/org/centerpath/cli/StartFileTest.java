package org.centerpath.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.centerpath.core.Problem;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StartFileTest {
    private static final Problem PROBLEM = Problem.draft(SparseMatrix.zero(0, 2))
            .variableNames(List.of("x[1,2]", "rye bread"))
            .build();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,value\r\nrye bread,2\r\n\"x[1,2]\",1.5\r\n,\r\n",
                "\uFEFF# from a run\nx[1,2]   1.5\nrye bread 2e0",
                "A start\n\nname,value\nx[1,2],1.5\nrye bread,2",
                "sep=;\nValue;Name;note;\n2;rye bread;checked;\n1.5;x[1,2];;",
                "kind,name,value,dual\nvariable,\"x[1,2]\",1.5,\nvariable,'rye bread,2,\nconstraint,rye bread,,4",
                "x[1,2]\t1.5\nrye bread; 2",
                "{\"status\": \"optimal\", \"variables\": [{\"name\": \"rye bread\", \"value\": 2, \"reducedCost\": 0}, {\"value\": 1.5, \"name\": \"x[1,2]\"}]}"
            })
    void readsValuesByName(String text, @TempDir Path folder) throws IOException {
        assertArrayEquals(
                new double[] {1.5, 2}, StartFile.read(Files.writeString(folder.resolve("start"), text), PROBLEM));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rye bread,2|x[1,2] has no value",
                "rye bread;2,5|start:1: The value of rye bread",
                "oats,1|start:1: The model has no variable 'oats'",
                "{\"variables\": 3}|start:1:16: This is not the JSON"
            })
    void saysWhereAndWhatIsWrong(String text, String cause, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("start"), text);
        StopException refusal = assertThrows(StopException.class, () -> StartFile.read(file, PROBLEM));
        assertEquals(Status.INVALID, refusal.status());
        assertTrue(refusal.reason().contains(cause), refusal.reason());
    }
}
