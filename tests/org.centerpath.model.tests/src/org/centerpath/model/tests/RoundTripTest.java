package org.centerpath.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.model.Imported;
import org.centerpath.model.ProblemFiles;
import org.centerpath.model.problem.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class RoundTripTest {
    private static final List<String> NAMES = List.of(
            "x",
            " x ",
            "a b",
            "a\tb",
            "a\r\nb",
            "<b>&amp;",
            "\"",
            "'",
            "]]>",
            "=SUM(A1)",
            "é",
            "日本",
            "𝑥",
            "1e5",
            "#//@variables.0");
    private static final double[] NUMBERS = {1, -1, 0.1, 1.0 / 3, 1e-7, 1e15, -123456789012345680.0, 9.9e19, 1e-300};

    @Test
    void awkwardProblemsComeBackExactly(@TempDir Path folder) throws ModelException {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = draw(new Random(seed * 7919L));
            Path file = folder.resolve(seed % 2 == 0 ? "a.problem" : "A.PROBLEM.gz");

            assertEquals(List.of(), ProblemFiles.FORMATS.write(problem, file));

            assertEquals(
                    parts(problem),
                    parts(ProblemFiles.FORMATS
                            .read(Source.of(file), ReadOptions.DEFAULT)
                            .problem()));
        }
    }

    @Test
    void namesThatXmlCannotHoldChangeAndStayApart() {
        Problem problem = Problem.draft(SparseMatrix.zero(0, 5))
                .variableNames(List.of("a\0", "a_", "b", "b", ""))
                .build();

        Imported copy = Imported.of(problem);

        assertEquals(
                List.of("a__1", "a_", "b", "b_4", "variable"),
                copy.model().getVariables().stream().map(Named::getName).toList());
        assertEquals(1, copy.warnings().size());
    }

    static Problem draw(Random random) {
        int n = 1 + random.nextInt(NAMES.size());
        int m = random.nextInt(NAMES.size());
        var a = new Triplets();
        var q = new Triplets();
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < m; i++) {
                a.add(i, j, random.nextBoolean() ? number(random) : 0);
            }
            for (int i = 0; i <= j; i++) {
                double value = random.nextInt(4) == 0 ? number(random) : 0;
                q.add(i, j, value).add(j, i, i == j ? 0 : value);
            }
        }
        return Problem.draft(a.toMatrix(m, n))
                .name(names(1, random).get(0))
                .objectiveName(names(1, random).get(0))
                .sense(Sense.values()[random.nextInt(2)])
                .costs(DoubleStream.generate(() -> number(random)).limit(n).toArray())
                .hessian(q.toMatrix(n, n))
                .constant(number(random))
                .bounds(limits(n, random))
                .rowBounds(limits(m, random))
                .variableNames(names(n, random))
                .constraintNames(names(m, random))
                .build();
    }

    private static Bounds limits(int size, Random random) {
        return Bounds.of(
                DoubleStream.generate(() -> random.nextBoolean() ? number(random) : Double.NEGATIVE_INFINITY)
                        .limit(size)
                        .toArray(),
                DoubleStream.generate(() -> random.nextBoolean() ? number(random) : Double.POSITIVE_INFINITY)
                        .limit(size)
                        .toArray());
    }

    private static double number(Random random) {
        return random.nextBoolean() ? NUMBERS[random.nextInt(NUMBERS.length)] : random.nextGaussian();
    }

    private static List<String> names(int count, Random random) {
        var names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        return names.subList(0, count);
    }

    private static List<Object> parts(Problem p) {
        return List.of(
                p.name(),
                p.objectiveName(),
                p.sense(),
                Arrays.toString(p.costs()),
                p.hessian(),
                p.constant(),
                p.matrix(),
                p.bounds(),
                p.rowBounds(),
                p.variableNames(),
                p.constraintNames());
    }
}
