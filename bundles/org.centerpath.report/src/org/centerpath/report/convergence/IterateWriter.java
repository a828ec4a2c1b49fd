package org.centerpath.report.convergence;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.centerpath.core.Iteration;
import org.centerpath.core.Point;
import org.centerpath.core.Problem;
import org.centerpath.report.Cell;
import org.centerpath.report.Csv;
import org.centerpath.tabular.DelimitedWriter;

/**
 * Writes every iterate of a solve as a row of CSV, and keeps none. The columns are {@code iteration}, each variable
 * under its name, and {@code dual:NAME} for each constraint.
 */
public final class IterateWriter implements Closeable {
    private static final String ITERATION = "iteration";
    private static final String VALUE = "value:";
    private static final String DUAL = "dual:";

    private final Csv csv;

    /** Writes the header. Closing this writer closes {@code out}, which should encode in UTF-8. */
    public IterateWriter(Problem problem, Writer out) throws IOException {
        List<String> headings = Stream.of(
                        Stream.of(ITERATION),
                        problem.variableNames().stream().map(IterateWriter::heading),
                        problem.constraintNames().stream().map(name -> DUAL + name))
                .flatMap(part -> part)
                .toList();
        out.write(DelimitedWriter.byteOrderMark(headings.stream()));
        csv = new Csv(out, ',');
        csv.row(headings.stream().<Cell>map(Cell.Text::new).toList());
    }

    /** Writes an iterate through. An iteration on an auxiliary problem has no point of the model, and gives no row. */
    public void add(Iteration iteration, Supplier<Point> iterate) throws IOException {
        if (iteration.progress().phase().isEmpty()) {
            Point point = iterate.get();
            csv.row(Stream.of(new double[] {iteration.number()}, point.x(), point.y())
                    .flatMapToDouble(DoubleStream::of)
                    .<Cell>mapToObj(Cell.Numeric::new)
                    .toList());
            csv.flush();
        }
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }

    /** A name that could be taken for another column's gets a prefix. */
    private static String heading(String variable) {
        return variable.equals(ITERATION) || variable.startsWith(DUAL) || variable.startsWith(VALUE)
                ? VALUE + variable
                : variable;
    }
}
