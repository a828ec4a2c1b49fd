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

    private Experiments() {}

    /** Each experiment, under the id of its solver. */
    private static Map<String, Experiment> all() {
        var experiments = new TreeMap<String, Experiment>();
        experiments.put("darvay", new DarvayExperiment());
        experiments.put("imai", new ImaiExperiment());
        experiments.put("monteiro-adler", new MonteiroAdlerExperiment());
        return experiments;
    }

    public static void main(String[] arguments) {
        Map<String, Experiment> experiments = all();
        List<String> names = arguments.length == 0 ? List.copyOf(experiments.keySet()) : List.of(arguments);
        if (!experiments.keySet().containsAll(names)) {
            System.err.println("The experiments are " + String.join(", ", experiments.keySet()) + ".");
            System.exit(BAD_USAGE);
        }
        var out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        SolverService service = SolverService.create();
        for (String name : names) {
            out.println("## " + name + "\n");
            experiments.get(name).run(service, table -> out.println(table));
        }
    }
}
