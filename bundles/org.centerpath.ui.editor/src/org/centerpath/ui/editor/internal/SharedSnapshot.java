package org.centerpath.ui.editor.internal;

import java.util.List;
import java.util.Optional;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.model.internal.check.ConvexityCheck;
import org.centerpath.ui.results.Solvable;

/**
 * An editor's model between two edits. The editor's checks, the result views and Solve share one snapshot, so that the
 * model is read once and tested for convexity once, by whichever of them asks first.
 */
public final class SharedSnapshot implements Solvable.Snapshot {
    private final Solvable.Snapshot source;
    private final ConvexityCheck convexity;
    private Optional<Model> model = Optional.empty();

    public SharedSnapshot(Solvable.Snapshot source, ConvexityCheck convexity) {
        this.source = source;
        this.convexity = convexity;
    }

    /** The same model with other warnings. */
    public static Model withWarnings(Model model, List<Diagnostic> warnings) {
        return new Model(model.problem(), warnings, model.start(), model.configurations(), model.origin());
    }

    @Override
    public synchronized Model read(ReadOptions options) throws ModelException {
        if (options.relax()) {
            return source.read(options);
        }
        if (model.isEmpty()) {
            model = Optional.of(source.read(options));
        }
        return model.get();
    }

    @Override
    public ProblemKind kind(Problem problem, Checkpoint checkpoint) {
        return convexity.kind(problem, checkpoint);
    }

    public Optional<String> convexityWarning(Problem problem, Checkpoint checkpoint) {
        return convexity.warning(problem, checkpoint);
    }
}
