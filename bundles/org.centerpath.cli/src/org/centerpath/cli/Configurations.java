package org.centerpath.cli;

import java.util.List;
import org.centerpath.core.StopException;
import org.centerpath.io.Model;
import org.centerpath.io.RunConfiguration;
import org.centerpath.service.SolveRequest;

/** Finds the run configuration that {@code --configuration} names. */
final class Configurations {
    private Configurations() {}

    /**
     * The request that a model's run configuration stands for.
     *
     * @throws StopException with status {@code invalid}
     */
    static SolveRequest request(String name, Model model, String file) {
        RunConfiguration found = model.configurations().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        UsageError.of(file + ": There is no run configuration '" + name + "'. " + choices(model)));
        SolveRequest request = SolveRequest.of(found.solver()).with(found.options());
        if (!found.usesStart()) {
            return request;
        }
        return request.withStart(model.start()
                .orElseThrow(() ->
                        UsageError.of(file + ": '" + name + "' begins at the start values, but no variable has one.")));
    }

    private static String choices(Model model) {
        List<String> names = model.configurations().stream()
                .map(each -> "'" + each.name() + "'")
                .toList();
        return names.isEmpty() ? "The file has none." : "The file has " + String.join(", ", names) + ".";
    }
}
