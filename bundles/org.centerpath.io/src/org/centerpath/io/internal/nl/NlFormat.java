package org.centerpath.io.internal.nl;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemDraft;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Format;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;
import org.centerpath.io.internal.ReadLog;

/**
 * What AMPL, Pyomo and JuMP hand to a solver, in text or in binary. It is not among the standard formats, since programs
 * may rely on writing each of those.
 */
public final class NlFormat implements Format {
    private static final int BUFFER = 1 << 16;

    @Override
    public String title() {
        return "AMPL NL";
    }

    @Override
    public List<String> extensions() {
        return List.of("nl");
    }

    @Override
    public boolean isWritable() {
        return false;
    }

    /** Variables and constraints keep the file's order, in which a solution must answer. */
    @Override
    public Model read(Source source, ReadOptions options) throws ModelException, IOException {
        var log = new ReadLog(source, options);
        try (NlInput in = NlInput.open(source, log, options.checkpoint())) {
            NlHeader header = in.header();
            requireCredible(header, source, in);
            requireSupported(header, log);
            var names = new NlNames(source, header, log, options.checkpoint());
            ProblemDraft draft = new NlSegments(in, header, names, options.checkpoint()).read();
            // Variables are known by number, so an unused one cannot be a misspelt name.
            IntStream.range(0, header.variables()).forEach(log.slips()::markUsed);
            return log.finish(draft, "");
        }
    }

    @Override
    public List<Diagnostic> write(Problem problem, String fileName, OutputStream out) throws ModelException {
        throw ModelException.invalid(fileName, new Diagnostic("An .nl file is only read.", "Use .mps or .lp."));
    }

    /** Each variable and constraint takes at least a byte of the file. Once that is checked, the counts can size arrays. */
    private static void requireCredible(NlHeader header, Source source, NlInput in) throws IOException, ModelException {
        long items = header.definedVariables() + header.variables() + header.constraints();
        if (items > Integer.MAX_VALUE || !holds(source, items)) {
            throw in.damaged(
                    NlHeader.SIZES_LINE, "The header counts more variables and constraints than the file holds.");
        }
        if (header.discreteVariables() > header.variables()) {
            throw in.damaged(NlHeader.DISCRETE_LINE, "The header counts more integer variables than variables.");
        }
    }

    private static boolean holds(Source source, long bytes) throws IOException {
        var buffer = new byte[BUFFER];
        try (InputStream in = source.open()) {
            for (long left = bytes; left > 0; left -= BUFFER) {
                if (in.readNBytes(buffer, 0, BUFFER) < Math.min(left, BUFFER)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static void requireSupported(NlHeader header, ReadLog log) throws ModelException {
        if (header.hasLogicalConstraints()) {
            throw log.unsupportedFeature(NlHeader.SIZES_LINE, NlSegments.LOGICAL);
        }
        if (header.hasComplementarity()) {
            throw log.unsupportedFeature(NlHeader.COMPLEMENTARITY_LINE, NlSegments.COMPLEMENTARITY);
        }
        if (header.objectives() > 1) {
            throw log.severalObjectives(NlHeader.SIZES_LINE);
        }
    }
}
