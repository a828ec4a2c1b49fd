package org.centerpath.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.centerpath.analysis.Monitor;
import org.centerpath.analysis.runner.Tasks;
import org.centerpath.cli.cluster.Cluster;
import org.centerpath.cli.cluster.ClusterRequest;
import org.centerpath.core.StopException;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that send a sweep or a benchmark to a cluster. */
final class SparkOptions {
    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Solve on Apache Spark, such as spark://HOST:7077 or 'local[2]'.")
    private @Nullable String master;

    @Option(names = "--spark-conf", paramLabel = "KEY=VALUE", description = "Set a property of Spark; may be repeated.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    /**
     * The tasks as the cluster solves them, if the flags name one. It is not called on unless a row is missing.
     *
     * @param count how many tasks there are
     * @param threads the value of {@code --threads}, which counts only if the user gave it
     * @throws StopException with status {@code invalid}, if the flags cannot be followed
     */
    <R> Optional<Tasks<R>> tasks(
            int count, int threads, Environment environment, Monitor monitor, Function<Cluster, Tasks<R>> work) {
        String address = master;
        if (address == null) {
            if (!settings.isEmpty()) {
                throw UsageError.of("--spark-conf needs --spark MASTER.");
            }
            return Optional.empty();
        }
        Cluster.Connector connector = connector();
        var request = new ClusterRequest(
                address,
                checkedSettings(),
                environment.variables(),
                limitsThreads() ? threads : Integer.MAX_VALUE,
                monitor,
                environment::complain);
        return Optional.of((isDone, sink) -> {
            if (!IntStream.rangeClosed(1, count).allMatch(isDone)) {
                try (Cluster cluster = connector.connect(request)) {
                    work.apply(cluster).solve(isDone, sink);
                }
            }
        });
    }

    private static Cluster.Connector connector() {
        return ServiceLoader.load(Cluster.Connector.class, Cluster.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> UsageError.of("--spark needs Spark on the class path."
                        + " Use the centerpath script, or give centerpath-spark.jar to spark-submit."));
    }

    /** Spark would pass over a key of another form in silence. */
    private Map<String, String> checkedSettings() {
        for (String key : settings.keySet()) {
            if (!key.startsWith("spark.")) {
                throw UsageError.of("--spark-conf takes keys that start with 'spark.', not '" + key + "'.");
            }
        }
        return Map.copyOf(settings);
    }

    private boolean limitsThreads() {
        return Objects.requireNonNull(command).commandLine().getParseResult().hasMatchedOption("--threads");
    }
}
