package org.centerpath.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the contenders in turn on each problem, so that a change in the machine's speed touches them all alike. */
@Command(name = "set", description = "Solve the models that a folder's reference.csv lists, relaxing any integers.")
final class Contest implements Callable<Integer> {
    private static final Pattern OUR_BUNDLE = Pattern.compile(".*/org\\.centerpath\\.(?!ui|app|model)[^/]*\\.jar");

    @Parameters(paramLabel = "FOLDER")
    private Path folder = Path.of("");

    @Option(names = "--solvers", split = ",", description = "Some of ${DEFAULT-VALUE}.")
    private List<String> solvers = Arrays.stream(Contender.values())
            .filter(contender -> contender != Contender.CENTERPATH_BASELINE)
            .map(contender -> contender.id())
            .toList();

    @Option(names = "--time-limit", description = "Seconds for each solve (default: ${DEFAULT-VALUE}).")
    private double limit = 60;

    @Option(names = "--only", description = "A regular expression for the names of the problems.")
    private String only = ".*";

    @Option(names = "--disguise", paramLabel = "SEED", description = "Shuffle and rescale each problem first.")
    private long seed;

    @Option(
            names = "--baseline",
            paramLabel = "FOLDER",
            description = "Another installation of Centerpath to run too. The ratios are then to it.")
    private Optional<Path> baseline = Optional.empty();

    /** Fails if Centerpath gives a wrong verdict. */
    @Override
    public Integer call() throws IOException {
        List<Reference> references = Reference.in(folder);
        List<Lane> lanes = lanes();
        System.out.println("Iterations and milliseconds (! wrong, ? no verdict) of "
                + lanes.stream().map(lane -> lane.contender().id()).collect(Collectors.joining(", ")));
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

    private List<Lane> lanes() throws IOException {
        String classPath = System.getProperty("java.class.path");
        var lanes = new ArrayList<Lane>();
        for (String id : solvers) {
            lanes.add(new Lane(
                    Contender.valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_')), classPath, folder, limit, seed));
        }
        if (baseline.isPresent()) {
            lanes.add(new Lane(
                    Contender.CENTERPATH_BASELINE, withBundlesOf(baseline.get(), classPath), folder, limit, seed));
        }
        return lanes;
    }

    /** A class path with the plain Java bundles of an installation in place of ours. */
    private static String withBundlesOf(Path installation, String classPath) throws IOException {
        try (Stream<Path> jars = Files.list(installation.resolve("plugins"))) {
            return Stream.concat(
                            jars.map(Path::toString).filter(OUR_BUNDLE.asMatchPredicate()),
                            Stream.of(classPath.split(File.pathSeparator))
                                    .filter(OUR_BUNDLE.asMatchPredicate().negate()))
                    .collect(Collectors.joining(File.pathSeparator));
        }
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
        Lane peer = lanes.stream()
                .filter(lane -> lane.contender() == Contender.IPX || lane.contender() == Contender.CENTERPATH_BASELINE)
                .reduce((first, second) -> second)
                .orElse(lanes.get(0));
        System.out.println("\nThe ratios are to " + peer.contender().id()
                + ": by the least time, by the median, and on the worst problem.");
        System.out.printf(
                Locale.ROOT,
                "%-27s %5s %5s %10s %10s %9s %7s %7s %7s %8s%n",
                "solver",
                "right",
                "wrong",
                "no verdict",
                "median its",
                "mean ms",
                "least",
                "median",
                "worst",
                "peak MB");
        for (Lane lane : lanes) {
            System.out.printf(
                    Locale.ROOT,
                    "%-27s %5d %5d %10d %10d %9.1f %7.2f %7.2f %7.2f %8d%n",
                    lane.contender().id(),
                    lane.count(Score.Grade.RIGHT),
                    lane.count(Score.Grade.WRONG),
                    lane.count(Score.Grade.NO_VERDICT),
                    lane.medianIterations(),
                    1000 * lane.meanSeconds(Score::seconds),
                    lane.meanSeconds(Score::seconds) / peer.meanSeconds(Score::seconds),
                    lane.meanSeconds(Score::medianSeconds) / peer.meanSeconds(Score::medianSeconds),
                    lane.worstRatio(peer),
                    lane.peakMegabytes());
        }
    }
}
