package org.centerpath.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.centerpath.io.ModelException;
import org.centerpath.io.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times whole commands, with and without the resident server, beside IPX reading and solving the same plain file. */
@Command(name = "commands", description = "Time centerpath solve on the models that a folder's reference.csv lists.")
final class CommandRace implements Callable<Integer> {
    private static final String ROW = "%-15s %10.1f %10.1f %10.1f%n";

    @Parameters(paramLabel = "FOLDER")
    private Path folder = Path.of("");

    @Option(names = "--time-limit", description = "Seconds for each solve (default: ${DEFAULT-VALUE}).")
    private double limit = 60;

    @Option(names = "--only", description = "A regular expression for the names of the problems.")
    private String only = ".*";

    @Option(names = "--rounds", description = "How often each model is timed; all times count (default: 1).")
    private int rounds = 1;

    /** The seconds of one round. */
    private record Times(double served, double fresh, double ipx) {}

    /** A user with a cache folder of their own, and so with a server of their own or none. */
    private record User(Path cache) {
        String run(String... arguments) throws IOException, InterruptedException {
            var command = new ArrayList<>(List.of(System.getProperty("centerpath.command", "centerpath")));
            command.addAll(List.of(arguments));
            var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
            builder.environment().put("XDG_CACHE_HOME", cache.toString());
            builder.environment()
                    .put("CENTERPATH_OPTS", "-Xmx" + Runtime.getRuntime().maxMemory());
            Process process = builder.start();
            var out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            process.waitFor();
            return out;
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException, ModelException {
        Path scratch = Files.createTempDirectory("commands");
        var served = new User(scratch.resolve("served"));
        var fresh = new User(scratch.resolve("fresh"));
        try {
            fresh.run("solvers"); // The first command builds the archive of classes.
            System.out.print(served.run("server", "start"));
            System.out.printf("%-15s %10s %10s %10s%n", "milliseconds", "server", "fresh", "ipx");
            var all = new ArrayList<Times>();
            for (Reference reference : Reference.in(folder)) {
                for (int round = 0; round < rounds && reference.name().matches(only); round++) {
                    Path file = unpack(reference, scratch);
                    var times = new Times(
                            seconds(served, file, reference),
                            seconds(fresh, file, reference),
                            Math.min(limit, Highs.timeWithReading(file, limit)));
                    print(reference.name(), times);
                    all.add(times);
                    Files.delete(file);
                }
            }
            summarise(all);
            System.out.print(served.run("server", "status"));
            return 0;
        } finally {
            served.run("server", "stop");
            PathUtils.delete(scratch);
        }
    }

    private static Path unpack(Reference reference, Path scratch) throws IOException, ModelException {
        Path file = scratch.resolve(reference.file().getFileName().toString().replaceFirst("\\.(gz|bz2)$", ""));
        try (InputStream in = Source.of(reference.file()).open()) {
            Files.copy(in, file);
        }
        return file;
    }

    /** An answer that is not the reference's counts at the time limit. */
    private double seconds(User user, Path file, Reference reference) throws IOException, InterruptedException {
        long began = System.nanoTime();
        String out = user.run("solve", file.toString(), "--relax", "--json", "--time-limit", Double.toString(limit));
        double seconds = 1e-9 * (System.nanoTime() - began);
        JsonObject answer = JsonParser.parseString(out).getAsJsonObject();
        String status = answer.get("status").getAsString();
        boolean isRight = status.equals(reference.status())
                && (!"optimal".equals(status)
                        || reference.hasObjective(answer.get("objective").getAsDouble()));
        return isRight ? seconds : limit;
    }

    private static void summarise(List<Times> all) {
        var mean = new Times(
                ShiftedMean.of(all.stream().mapToDouble(Times::served)),
                ShiftedMean.of(all.stream().mapToDouble(Times::fresh)),
                ShiftedMean.of(all.stream().mapToDouble(Times::ipx)));
        print("mean", mean);
        System.out.printf(
                Locale.ROOT,
                "server / IPX %.2f, fresh / IPX %.2f, server / fresh %.2f%n",
                mean.served() / mean.ipx(),
                mean.fresh() / mean.ipx(),
                mean.served() / mean.fresh());
    }

    private static void print(String name, Times times) {
        System.out.printf(Locale.ROOT, ROW, name, 1000 * times.served(), 1000 * times.fresh(), 1000 * times.ipx());
    }
}
