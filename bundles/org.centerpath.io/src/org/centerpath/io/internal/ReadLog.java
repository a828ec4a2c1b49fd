package org.centerpath.io.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.centerpath.core.Bounds;
import org.centerpath.core.ProblemDraft;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;

/** Makes a reader's errors and collects its warnings. */
public final class ReadLog {
    private static final int SHOWN_OF_A_KIND = 3;

    private final String file;
    private final boolean relax;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Set<String> relaxed = new HashSet<>();
    private boolean warnedOfEncoding;

    public ReadLog(Source source, ReadOptions options) {
        this.file = source.name();
        this.relax = options.relax();
    }

    public ModelException invalid(Place at, String cause, String remedy) {
        return ModelException.invalid(file, diagnostic(at, cause, remedy));
    }

    public ModelException unsupported(Place at, String cause, String remedy) {
        return ModelException.unsupported(file, diagnostic(at, cause, remedy));
    }

    /** The refusal of something that has no linear relaxation here, such as "quadratic constraints". */
    public ModelException unsupportedFeature(Place at, String what) {
        return unsupported(
                at,
                "The model has " + what + ".",
                "Centerpath takes linear constraints with a linear or quadratic objective.");
    }

    /** Refuses a discrete part, such as "integer variables", or warns once that it is relaxed. */
    public void discrete(Place at, String what) throws ModelException {
        if (!relax) {
            throw unsupported(
                    at,
                    "The model has " + what + ", and Centerpath solves continuous problems.",
                    "Ask for the continuous relaxation (--relax).");
        }
        if (relaxed.add(what)) {
            warnings.add(diagnostic(at, "The " + what + " are relaxed.", "A solution need not respect them."));
        }
    }

    /** Warns that a line is read as Windows-1252, unless an earlier line has had this warning. */
    public void warnOfLegacyEncoding(int line) {
        if (!warnedOfEncoding) {
            warnedOfEncoding = true;
            warnings.add(new Diagnostic(
                    line,
                    0,
                    "This line is not UTF-8, so it and any like it are read as Windows-1252.",
                    "If a name looks wrong, save the file as UTF-8."));
        }
    }

    /** Warns, unless enough of this kind have been shown. The kind is a plural, such as "repeated entries". */
    public void warn(String kind, Place at, String cause, String remedy) {
        if (counts.merge(kind, 1, Integer::sum) <= SHOWN_OF_A_KIND) {
            warnings.add(diagnostic(at, cause, remedy));
        }
    }

    /** Returns a coefficient, or refuses it if its magnitude is {@link Bounds#INFINITE} or more. */
    public double finite(Place at, double coefficient) throws ModelException {
        if (Math.abs(coefficient) >= Bounds.INFINITE) {
            throw invalid(at, "A coefficient of magnitude 1e20 or more is infinite.", "Rescale the model.");
        }
        return coefficient;
    }

    /** Refuses a lower limit of +∞ or an upper limit of −∞. */
    public void requireAttainable(Place at, double lower, double upper) throws ModelException {
        if (lower >= Bounds.INFINITE || upper <= -Bounds.INFINITE) {
            throw invalid(
                    at,
                    "No number meets this limit, since a magnitude of 1e20 or more is infinite.",
                    "Check its sign, or give a finite value.");
        }
    }

    /** The problem with the warnings so far. If the name is empty, the problem is named after the file. */
    public Model finish(ProblemDraft draft, String name) {
        var all = new ArrayList<>(warnings);
        for (Map.Entry<String, Integer> kind : counts.entrySet()) {
            if (kind.getValue() > SHOWN_OF_A_KIND) {
                all.add(new Diagnostic("In all there are " + kind.getValue() + " " + kind.getKey() + ".", ""));
            }
        }
        return new Model(draft.name(name.isEmpty() ? stem() : name).build(), all);
    }

    private String stem() {
        String name = Compression.strip(file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1));
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    private static Diagnostic diagnostic(Place at, String cause, String remedy) {
        return new Diagnostic(at.line(), at.column(), at.prefix() + cause, remedy);
    }
}
