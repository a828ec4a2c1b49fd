package org.centerpath.runs;

import java.io.IOException;
import java.util.List;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.Sense;
import org.centerpath.core.SparseMatrix;
import org.centerpath.core.Triplets;

/** The entry {@code problem}: the model exactly as it was solved. Matrices go column by column. */
final class ProblemCodec {
    private ProblemCodec() {}

    static void write(Problem problem, Encoder out) throws IOException {
        out.texts(problem.variableNames()).texts(problem.constraintNames());
        write(problem.matrix(), out);
        write(problem.hessian(), out);
        out.text(problem.name()).text(problem.objectiveName()).flag(problem.sense() == Sense.MAXIMIZE);
        out.numbers(problem.costs()).number(problem.constant());
        out.numbers(problem.bounds().lowers()).numbers(problem.bounds().uppers());
        out.numbers(problem.rowBounds().lowers()).numbers(problem.rowBounds().uppers());
    }

    static Problem read(Decoder in) {
        List<String> variables = in.texts();
        List<String> constraints = in.texts();
        return Problem.draft(matrix(in, constraints.size(), variables.size()))
                .hessian(matrix(in, variables.size(), variables.size()))
                .name(in.text())
                .objectiveName(in.text())
                .sense(in.flag() ? Sense.MAXIMIZE : Sense.MINIMIZE)
                .costs(in.numbers())
                .constant(in.number())
                .bounds(Bounds.of(in.numbers(), in.numbers()))
                .rowBounds(Bounds.of(in.numbers(), in.numbers()))
                .variableNames(variables)
                .constraintNames(constraints)
                .build();
    }

    private static void write(SparseMatrix matrix, Encoder out) throws IOException {
        for (int j = 0; j < matrix.columns(); j++) {
            out.integer(matrix.count(j));
            for (int k = matrix.begin(j); k < matrix.end(j); k++) {
                out.integer(matrix.row(k)).number(matrix.value(k));
            }
        }
    }

    private static SparseMatrix matrix(Decoder in, int rows, int columns) {
        var entries = new Triplets();
        for (int j = 0; j < columns; j++) {
            for (int left = in.length(); left > 0; left--) {
                entries.add(in.integer(), j, in.number());
            }
        }
        return entries.toMatrix(rows, columns);
    }
}
