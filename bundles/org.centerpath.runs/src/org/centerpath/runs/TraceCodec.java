package org.centerpath.runs;

import java.io.IOException;
import java.util.List;
import org.centerpath.core.ColumnSpec;
import org.centerpath.core.Iteration;
import org.centerpath.core.Progress;
import org.centerpath.report.ConvergenceTable;
import org.centerpath.report.Iterates;
import org.centerpath.report.Trace;

/** The entry {@code trace}. The entry declares the solver's columns, so it can be read without the solver's plug-in. */
final class TraceCodec {
    private TraceCodec() {}

    static void write(Trace trace, Encoder out) throws IOException {
        List<ColumnSpec> own = trace.table().own();
        out.list(
                own,
                spec -> out.text(spec.id())
                        .text(spec.label())
                        .flag(spec.isCount())
                        .text(spec.help()));
        out.list(trace.table().iterations(), row -> {
            Progress p = row.progress();
            out.integer(row.number()).number(row.seconds());
            out.number(p.primalObjective()).number(p.dualObjective());
            out.number(p.primalResidual()).number(p.dualResidual()).number(p.mu());
            out.number(p.primalStep()).number(p.dualStep()).text(p.phase());
            for (ColumnSpec spec : own) {
                out.number(p.column(spec.id()));
            }
        });
        out.list(
                trace.iterates().entries(),
                entry -> out.integer(entry.iteration()).numbers(entry.x()));
    }

    static Trace read(Decoder in, RunSetup setup) {
        List<ColumnSpec> own = in.list(() -> new ColumnSpec(in.text(), in.text(), in.flag(), in.text()));
        var table = new ConvergenceTable(own);
        in.list(() -> new Iteration(in.integer(), in.number(), progress(in, own)))
                .forEach(table::add);
        Iterates iterates = Iterates.of(in.list(() -> new Iterates.Entry(in.integer(), in.numbers())));
        return new Trace(setup.label().text(), setup.colour(), table, iterates);
    }

    private static Progress progress(Decoder in, List<ColumnSpec> own) {
        Progress progress = Progress.of(in.number(), in.number())
                .withResiduals(in.number(), in.number())
                .withMu(in.number())
                .withSteps(in.number(), in.number())
                .withPhase(in.text());
        for (ColumnSpec spec : own) {
            progress = progress.withColumn(spec.id(), in.number());
        }
        return progress;
    }
}
