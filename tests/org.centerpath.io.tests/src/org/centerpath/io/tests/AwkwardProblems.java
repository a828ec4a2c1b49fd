package org.centerpath.io.tests;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemDraft;
import org.centerpath.core.Sense;
import org.centerpath.core.Triplets;

/** Seeded problems with the names and numbers that formats find hard. */
final class AwkwardProblems {
    private static final List<String> NAMES = List.of(
            "",
            " ",
            "a b",
            " lead",
            "x",
            "X",
            "x_2",
            "x_upper",
            "RHS",
            "RHS_2",
            "BND",
            "NAME",
            "ENDATA",
            "'MARKER'",
            "end",
            "st",
            "bounds",
            "free",
            "min",
            "max",
            "subject",
            "to",
            "inf",
            "infinity",
            "nano",
            "e",
            "e5",
            "E-3",
            "1",
            "2x",
            ".5",
            "-x",
            "a+b",
            "a:b",
            "a<=b",
            "x[1,2]",
            "x(1,2)",
            "(x",
            "y/2",
            "a\\b",
            "*",
            "*x",
            "$",
            "$x",
            "a $b",
            "=SUM(A1)",
            "'=x",
            "'",
            "@x",
            "\"",
            "\"q\"",
            "a,b",
            "a;b",
            "a|b",
            "a\tb",
            "a\nb",
            "<b>&amp;",
            "é",
            "naïve café",
            "日本",
            "𝑥",
            "a\u00A0b",
            "\uFEFF",
            "\uD800",
            "\uFFFF",
            "\0",
            "≤",
            "€",
            "relation",
            "rhs",
            "name",
            "lower",
            "upper",
            "value",
            "<=",
            "=",
            "objective",
            "a_rather_long_name_1",
            "a_rather_long_name_2");
    private static final double[] NUMBERS = {
        1, -1, 0.1, 1.234, -1.125, 1000, 1e-7, 1.0 / 3, 1e15, 123456789012345680.0, 9.9e19, Double.MIN_VALUE, 1e-300
    };

    private final Random random;

    private AwkwardProblems(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** A problem whose names are awkward, or else safe in any format. */
    static Problem of(long seed, boolean awkwardNames, boolean quadratic) {
        return new AwkwardProblems(seed).draw(awkwardNames, quadratic);
    }

    private Problem draw(boolean awkwardNames, boolean quadratic) {
        int m = random.nextInt(6);
        int n = random.nextInt(7);
        var a = new Triplets();
        var q = new Triplets();
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < m; i++) {
                a.add(i, j, numberOrZero());
            }
            for (int i = j; i < n && quadratic; i++) {
                double value = numberOrZero();
                q.add(i, j, value).add(j, i, i == j ? 0 : value);
            }
        }
        ProblemDraft draft = Problem.draft(a.toMatrix(m, n))
                .objectiveName("cost")
                .sense(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE)
                .costs(IntStream.range(0, n).mapToDouble(j -> numberOrZero()).toArray())
                .constant(numberOrZero())
                .hessian(q.toMatrix(n, n))
                .rowBounds(bounds(m))
                .bounds(bounds(n));
        if (awkwardNames) {
            draft.name(name()).objectiveName(name()).variableNames(names(n)).constraintNames(names(m));
        }
        return draft.build();
    }

    private Bounds bounds(int size) {
        var lower = new double[size];
        var upper = new double[size];
        for (int k = 0; k < size; k++) {
            lower[k] = random.nextInt(3) == 0 ? Double.NEGATIVE_INFINITY : numberOrZero();
            upper[k] = random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : numberOrZero();
        }
        return Bounds.of(lower, upper);
    }

    private double numberOrZero() {
        return switch (random.nextInt(4)) {
            case 0 -> 0;
            case 1 -> random.nextInt(19) - 9;
            case 2 -> NUMBERS[random.nextInt(NUMBERS.length)];
            default -> random.nextGaussian() * Math.pow(10, random.nextInt(24) - 12);
        };
    }

    private String name() {
        return NAMES.get(random.nextInt(NAMES.size()));
    }

    private List<String> names(int count) {
        return Stream.generate(this::name).limit(count).toList();
    }
}
