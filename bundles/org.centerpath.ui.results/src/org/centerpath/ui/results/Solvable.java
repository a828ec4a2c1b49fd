package org.centerpath.ui.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.ProblemKind;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.Model;
import org.centerpath.io.ModelException;
import org.centerpath.io.ReadOptions;
import org.centerpath.io.RunConfiguration;
import org.centerpath.linalg.convexity.Convexity;

/**
 * An editor that the Solve command and the result views work on. Its methods are called on the UI thread, and do
 * nothing once the editor is closed. Variables and constraints go by name, which outlasts most edits.
 */
public interface Solvable {
    /** Captures the model as it stands, unsaved changes included. This should be quick: reading comes later. */
    Snapshot snapshot();

    /** Whether a field holds text that is not in the model yet. The editor fires {@code PROP_DIRTY} as that changes. */
    default boolean isTyping() {
        return false;
    }

    /**
     * Enters the text that is still being typed in a field, which a {@link #snapshot} would leave out. If some of it is
     * faulty, this takes the cursor there and returns false, and nothing must be solved.
     */
    default boolean finishTyping() {
        return true;
    }

    /**
     * Takes the cursor to any fault that the editor knows of, and tells whether there is one. A sweep or an analysis asks
     * this first: it works on the model of an earlier run, so it would not come upon the fault itself.
     */
    default boolean revealFault() {
        return !finishTyping();
    }

    /** The run configuration chosen in the editor. If there is one, Solve uses it in place of the current solver. */
    default Optional<RunConfiguration> configuration() {
        return Optional.empty();
    }

    /** Calls a listener on the UI thread after each edit, undo, redo or reload, which makes earlier runs stale. */
    default void addChangeListener(Runnable listener) {}

    default void removeChangeListener(Runnable listener) {}

    /** Shows the place of an error in a snapshot, if the editor can. */
    default void reveal(Diagnostic error) {}

    /** Shows the place of an error, which for a model with separate data may be in {@linkplain ModelException#file another file}. */
    default void reveal(ModelException error) {
        reveal(error.diagnostic());
    }

    /** Whether the model may rest on other files than the editor's, so that this file alone cannot show a change. */
    default boolean readsOtherFiles() {
        return false;
    }

    /** The names of the model's own numeric parameters, without subscripts, which the Sweep view offers. */
    default List<String> parameters() {
        return List.of();
    }

    /** Selects a variable or a constraint without taking the focus, and tells whether it was found. */
    default boolean reveal(Element element) {
        return false;
    }

    /** Marks these limits, such as those in a conflict, until the next call. An empty list clears the marks. */
    default void highlight(List<Limit> limits) {}

    /**
     * Moves limits as one undoable edit: all of them, or none.
     *
     * @param label names the edit, as in "Undo Repair"
     * @return why nothing was changed, as a sentence for the user; empty on success
     */
    default Optional<String> apply(String label, List<Change> changes) {
        return Optional.of("This editor cannot change the model.");
    }

    /** A model that later edits do not change, with its start values and run configurations. */
    @FunctionalInterface
    interface Snapshot {
        /** Reads the model, on a background thread. This happens after each edit, so it prints and writes nothing. */
        Model read(ReadOptions options) throws ModelException;

        /**
         * Reads the model for a solve that the user asked for. Only now, and in its origin's {@code afterSolve}, may the
         * model print and write files.
         *
         * @param runs the runs that share this reading, and so whatever it prints
         * @param progress hears what is being read, such as the name of a constraint
         */
        default Model readToSolve(ReadOptions options, List<Run> runs, Consumer<String> progress)
                throws ModelException {
            return read(options);
        }

        /**
         * Reads the model as {@link #read} does, with other values for some of its own parameters. A sweep calls this
         * from several threads at once.
         *
         * @param values by name, such as {@code price} or {@code cost[Seattle,Topeka]}
         */
        default Model readWith(Map<String, Double> values, ReadOptions options) throws ModelException {
            if (values.isEmpty()) {
                return read(options);
            }
            throw ModelException.invalid(
                    "param:" + values.keySet().iterator().next(),
                    new Diagnostic("Only a MathProg model has parameters of its own.", ""));
        }

        /** The kind of the problem that {@link #read} has returned. An editor may know it from its own checks. */
        default ProblemKind kind(Problem problem, Checkpoint checkpoint) {
            return Convexity.of(problem, checkpoint).kind();
        }
    }

    /** What a name stands for. A variable and a constraint may have the same name. */
    enum Kind {
        VARIABLE,
        CONSTRAINT
    }

    /** A variable or a constraint. */
    record Element(Kind kind, String name) {
        public static Element variable(String name) {
            return new Element(Kind.VARIABLE, name);
        }

        public static Element constraint(String name) {
            return new Element(Kind.CONSTRAINT, name);
        }
    }

    /** Which of the limits in lower ≤ … ≤ upper is meant. An equation's right-hand side is both. */
    enum Side {
        LOWER,
        UPPER,
        BOTH
    }

    /** A variable's bound, or a constraint's right-hand side. */
    record Limit(Element element, Side side) {}

    /** A new value for a limit. An infinite value removes the limit. */
    record Change(Limit limit, double value) {}
}
