package org.centerpath.io.mathprog;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Problem;
import org.centerpath.core.Result;
import org.centerpath.core.Status;
import org.centerpath.io.Diagnostic;
import org.centerpath.io.ModelException;
import org.centerpath.io.Origin;
import org.centerpath.io.internal.FileNames;
import org.centerpath.io.mathprog.syntax.Token;

/** The origin of a translated problem: the declarations of its rows and columns, and the statements after the solve. */
final class Translation implements Origin {
    private final TreeMap<Integer, String> variables;
    private final TreeMap<Integer, String> constraints;
    private final Problem problem;
    private final List<Path> inputs;
    /** Kept only if there are statements after the solve, since it holds all the model's data. */
    private final Optional<Translator> translator;

    Translation(Translator translator, Problem problem) {
        this.problem = problem;
        inputs = translator.inputs();
        this.translator = Optional.of(translator).filter(kept -> kept.hasStatementsAfterSolve());
        variables = places(translator.assembly().variables());
        constraints = places(translator.assembly().constraints());
    }

    private static TreeMap<Integer, String> places(TreeMap<Integer, Token> declarations) {
        var places = new TreeMap<Integer, String>();
        declarations.forEach((first, name) -> places.put(
                first,
                FileNames.withoutFolder(name.source().name()) + ":"
                        + name.place().line()));
        return places;
    }

    @Override
    public String ofVariable(int variable) {
        return variables.floorEntry(variable).getValue();
    }

    @Override
    public String ofConstraint(int constraint) {
        return constraints.floorEntry(constraint).getValue();
    }

    @Override
    public List<Path> inputs() {
        return inputs;
    }

    @Override
    public boolean readsValues() {
        return translator.isPresent();
    }

    @Override
    public synchronized List<Diagnostic> afterSolve(Result result, Checkpoint checkpoint) throws ModelException {
        if (translator.isEmpty() || result.status() != Status.OPTIMAL) {
            return List.of();
        }
        if (!result.problem().variableNames().equals(problem.variableNames())
                || result.problem().constraints() != problem.constraints()) {
            throw new IllegalArgumentException("The result is not of the problem that this model has generated");
        }
        return DeepStack.run(() -> {
            translator.get().finish(result, checkpoint);
            return List.of();
        });
    }
}
