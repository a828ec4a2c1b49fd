package org.centerpath.experiments;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.centerpath.service.SolverService;

/** Runs the experiments that the arguments name, or all of them. */
public final class Experiments {
    private static final int BAD_USAGE = 2;

    /** Each experiment, under the id of its solver. */
    private static final Map<String, Experiment> ALL = new TreeMap<>(Map.of(
            "darvay", new DarvayExperiment(),
            "imai", new ImaiExperiment(),
            "monteiro-adler", new MonteiroAdlerExperiment()));

    private Experiments() {}

    public static void main(String[] arguments) {
        List<String> names = arguments.length == 0 ? List.copyOf(ALL.keySet()) : List.of(arguments);
        if (!ALL.keySet().containsAll(names)) {
            System.err.println("The experiments are " + String.join(", ", ALL.keySet()) + ".");
            System.exit(BAD_USAGE);
        }
        var out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        SolverService service = SolverService.create();
        for (String name : names) {
            out.println("## " + name + "\n");
            ALL.get(name).run(service, table -> out.println(table));
        }
    }
}
