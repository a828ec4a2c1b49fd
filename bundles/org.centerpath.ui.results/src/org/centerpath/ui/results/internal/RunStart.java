package org.centerpath.ui.results.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.centerpath.bench.start.StartFile;
import org.centerpath.io.Model;
import org.centerpath.io.internal.NamedFile;
import org.centerpath.service.SolveRequest;

/** Where the runs of one solve begin. */
sealed interface RunStart {
    /** The key under which a run's label and file say that it was given a start. */
    String CONDITION = "start";

    /** What a run's label says of the start. */
    Map<String, String> conditions();

    /**
     * Finds the start for a model, off the UI thread, and returns what gives it to a request.
     *
     * @throws StopException with the place and cause of a fault
     */
    UnaryOperator<SolveRequest> read(Model model);

    /** The point that each solver chooses. */
    record Automatic() implements RunStart {
        @Override
        public Map<String, String> conditions() {
            return Map.of();
        }

        @Override
        public UnaryOperator<SolveRequest> read(Model model) {
            return request -> request;
        }
    }

    /** The start values of the model's variables. */
    record OfModel() implements RunStart {
        @Override
        public Map<String, String> conditions() {
            return Map.of(CONDITION, "given");
        }

        @Override
        public UnaryOperator<SolveRequest> read(Model model) {
            Optional<double[]> values = model.start();
            return request -> values.map(x -> request.withStart(x)).orElse(request);
        }
    }

    /** A file as {@code --start} takes it, which may hold duals too. */
    record OfFile(Path file) implements RunStart {
        @Override
        public Map<String, String> conditions() {
            return Map.of(CONDITION, String.valueOf(file.getFileName()));
        }

        @Override
        public UnaryOperator<SolveRequest> read(Model model) {
            return StartFile.read(NamedFile.of(file), model.problem())::applyTo;
        }
    }
}
