package org.centerpath.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the contenders in turn on each problem, so that a change in the machine's speed touches them all alike. */
@Command(name = "set", description = "Solve the models that a folder's reference.csv lists, relaxing any integers.")
final class Contest implements Callable<Integer> {
    @Parameters(paramLabel = "FOLDER")
    private Path folder = Path.of("");

    @Option(names = "--solvers", split = ",", description = "Some of ${DEFAULT-VALUE}.")
    private List<String> solvers =
            Arrays.stream(Contender.values()).map(contender -> contender.id()).toList();

    @Option(names = "--time-limit", description = "Seconds for each solve (default: ${DEFAULT-VALUE}).")
    private double limit = 60;

    @Option(names = "--only", description = "A regular expression for the names of the problems.")
    private String only = ".*";

    @Option(names = "--disguise", paramLabel = "SEED", description = "Shuffle and rescale each problem first.")
    private long seed;

    /** Fails if Centerpath gives a wrong verdict. */
    @Override
    public Integer call() throws IOException {
        List<Reference> references = Reference.in(folder);
        List<Lane> lanes = solvers.stream()
                .map(id ->
                        new Lane(Contender.valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_')), folder, limit, seed))
                .toList();
        System.out.println("Iterations and milliseconds (! wrong, ? no verdict) of " + String.join(", ", solvers));
        try {
            for (int index = 0; index < references.size(); index++) {
                if (references.get(index).name().matches(only)) {
                    race(references.get(index), index, lanes);
                }
            }
        } finally {
            lanes.forEach(lane -> lane.close());
        }
        summarise(lanes);
        return lanes.stream().anyMatch(lane -> lane.contender().isOurs() && lane.count(Score.Grade.WRONG) > 0) ? 1 : 0;
    }

    private static void race(Reference reference, int index, List<Lane> lanes) throws IOException {
        var line = new StringBuilder(String.format(Locale.ROOT, "%-15s", reference.name()));
        for (Lane lane : lanes) {
            Score score = lane.run(index);
            line.append(String.format(
                    Locale.ROOT,
                    " %5d %9.1f%c",
                    score.iterations(),
                    1000 * score.seconds(),
                    " !?-".charAt(score.grade().ordinal())));
        }
        System.out.println(line);
    }

    private static void summarise(List<Lane> lanes) {
        double ipx = lanes.stream()
                .filter(lane -> lane.contender() == Contender.IPX)
                .mapToDouble(lane -> lane.meanSeconds())
                .findFirst()
                .orElse(Double.NaN);
        System.out.printf(
                Locale.ROOT,
                "%n%-27s %5s %5s %10s %10s %9s %7s %8s%n",
                "solver",
                "right",
                "wrong",
                "no verdict",
                "median its",
                "mean ms",
                "/ IPX",
                "peak MB");
        for (Lane lane : lanes) {
            System.out.printf(
                    Locale.ROOT,
                    "%-27s %5d %5d %10d %10d %9.1f %7.2f %8d%n",
                    lane.contender().id(),
                    lane.count(Score.Grade.RIGHT),
                    lane.count(Score.Grade.WRONG),
                    lane.count(Score.Grade.NO_VERDICT),
                    lane.medianIterations(),
                    1000 * lane.meanSeconds(),
                    lane.meanSeconds() / ipx,
                    lane.peakMegabytes());
        }
    }
}
