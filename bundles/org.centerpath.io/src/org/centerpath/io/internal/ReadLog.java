package org.centerpath.io.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.centerpath.core.Bounds;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemDraft;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.Source;

/** Makes a reader's errors and collects its warnings. */
public final class ReadLog {
    /** Special ordered sets, as messages name them. */
    public static final String SOS = "special ordered sets (SOS)";

    /** The remedy for a model that is not a linear or quadratic program. */
    public static final String SUPPORTED_MODELS =
            "Centerpath takes linear constraints with a linear or quadratic objective.";

    private final String file;
    private final boolean relax;
    private final Warnings warnings = new Warnings();
    private final Slips slips = new Slips();
    private final Set<String> relaxed = new HashSet<>();
    private boolean warnedOfEncoding;

    public ReadLog(Source source, ReadOptions options) {
        this.file = source.name();
        this.relax = options.relax();
    }

    public ModelException invalid(Place at, String cause, String remedy) {
        return ModelException.invalid(file, at.diagnostic(cause, remedy));
    }

    public ModelException unsupported(Place at, String cause, String remedy) {
        return ModelException.unsupported(file, at.diagnostic(cause, remedy));
    }

    /** The refusal of something that has no linear relaxation here, such as "quadratic constraints". */
    public ModelException unsupportedFeature(Place at, String what) {
        return unsupported(at, "The model has " + what + ".", SUPPORTED_MODELS);
    }

    public ModelException severalObjectives(Place at) {
        return unsupported(
                at, "The model has several objectives.", "Keep one of them, or add them up with weights into one.");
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
            warn(what, at, "The " + what + " are relaxed.", "A solution need not respect them.");
        }
    }

    /** Warns that a line is read as Windows-1252, unless an earlier line has had this warning. */
    public void warnOfLegacyEncoding(int line) {
        if (!warnedOfEncoding) {
            warnedOfEncoding = true;
            warn(
                    "lines that are not UTF-8",
                    new Place.At(line, 0),
                    "This line is not UTF-8, so it and any like it are read as Windows-1252.",
                    "If a name looks wrong, save the file as UTF-8.");
        }
    }

    /** Warns, unless enough of this kind have been shown. The kind is a plural, such as "repeated entries". */
    public void warn(String kind, Place at, String cause, String remedy) {
        warnings.add(kind, () -> at, cause, remedy);
    }

    /** Warns of a bound on a name that has not become a variable of the problem. */
    public void warnOfIdleBound(String name, Place at) {
        Slips.warnOfIdleBound(name, () -> at, warnings);
    }

    /** Warns that the cuts of an integer program are dropped. */
    public void warnOfDroppedCut(Place at) {
        warn(
                "dropped user cuts",
                at,
                "This user cut is dropped, since cuts only guide the search for an integer solution.",
                "Move it among the constraints to keep it.");
    }

    /** The warnings so far. */
    public List<Diagnostic> warnings() {
        return warnings.toList();
    }

    /** Takes what the reader knows about names, for the check at the end. */
    public Slips slips() {
        return slips;
    }

    /** Returns a coefficient, or refuses a magnitude from {@link Bounds#INFINITE} on, and the NaN of an overflow. */
    public double finite(Place at, double coefficient) throws ModelException {
        if (!(Math.abs(coefficient) < Bounds.INFINITE)) {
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

    /** The problem with all its warnings, those of {@link Slips} last. An empty name becomes the file's. */
    public Model finish(ProblemDraft draft, String name) {
        Problem problem = draft.name(name.isEmpty() ? stem() : name).build();
        slips.check(problem, warnings);
        return new Model(problem, warnings.toList());
    }

    private String stem() {
        String name = Compression.strip(FileNames.withoutFolder(file));
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
