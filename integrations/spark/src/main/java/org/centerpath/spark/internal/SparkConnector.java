package org.centerpath.spark.internal;

import java.net.URI;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.centerpath.cli.cluster.Cluster;
import org.centerpath.cli.cluster.ClusterRequest;
import org.centerpath.core.Checkpoint;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;

/** Makes a command the driver of a Spark application. */
public final class SparkConnector implements Cluster.Connector {
    private static final String TIMEOUT = "spark.centerpath.startTimeout";
    private static final String DEFAULT_TIMEOUT = "60s";
    private static final long POLL_MILLIS = 50;

    @Override
    public Cluster connect(ClusterRequest request) {
        MasterAddress master = MasterAddress.of(request.master());
        quietenLog();
        SparkConf conf = DriverSettings.of(master, request);
        long seconds = timeout(conf);
        var started = new CompletableFuture<JavaSparkContext>();
        // Spark's start cannot be interrupted, so it has a thread of its own.
        var starter = new Thread(
                () -> {
                    master.probe();
                    started.complete(new JavaSparkContext(conf));
                },
                "Centerpath Spark start");
        starter.setUncaughtExceptionHandler((thread, thrown) -> started.completeExceptionally(thrown));
        starter.setDaemon(true);
        starter.start();
        try {
            return new SparkCluster(await(started, seconds, master, request.monitor()), request);
        } catch (StopException e) {
            started.thenAccept(JavaSparkContext::stop);
            throw e;
        }
    }

    private static long timeout(SparkConf conf) {
        try {
            return conf.getTimeAsSeconds(TIMEOUT, DEFAULT_TIMEOUT);
        } catch (IllegalArgumentException e) {
            throw new StopException(Status.INVALID, TIMEOUT + " takes a time such as 90s or 10min.");
        }
    }

    private static JavaSparkContext await(
            CompletableFuture<JavaSparkContext> started, long seconds, MasterAddress master, Checkpoint cancellation) {
        long begin = System.nanoTime();
        while (TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - begin) < seconds) {
            try {
                return started.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                cancellation.check();
            } catch (ExecutionException e) {
                cancellation.check();
                throw refusal(Objects.requireNonNull(e.getCause()), master);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new StopException(Status.CANCELLED, "Spark's start was interrupted.");
            }
        }
        throw new StopException(
                Status.INVALID,
                "The Spark master " + master.url() + " has not accepted the application within " + seconds
                        + " s. Check that this is the URL on its web page, and that it runs the same version of Spark. "
                        + TIMEOUT + " sets a longer wait.");
    }

    private static StopException refusal(Throwable cause, MasterAddress master) {
        String reason = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        return cause instanceof StopException stop
                ? stop
                : new StopException(
                        Status.INVALID,
                        "Spark could not start with the master " + master.url() + ". "
                                + reason.lines().findFirst().orElse(""));
    }

    /** Spark logs several lines for each job. A configuration of the user's own is left in force. */
    private static void quietenLog() {
        ClassLoader loader = SparkConnector.class.getClassLoader();
        boolean isConfigured = Stream.of("log4j2.configurationFile", "log4j.configurationFile")
                        .anyMatch(property -> System.getProperty(property) != null)
                || Stream.of("log4j2.properties", "log4j2.xml").anyMatch(file -> loader.getResource(file) != null);
        if (!isConfigured) {
            URI quiet = URI.create(String.valueOf(SparkConnector.class.getResource("log4j2-quiet.properties")));
            Configurator.reconfigure(quiet);
            // Under spark-submit, Spark's first use of its log installs its own configuration regardless.
            new SparkConf(false).log();
            Configurator.reconfigure(quiet);
        }
    }
}
