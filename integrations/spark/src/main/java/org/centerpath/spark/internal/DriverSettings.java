package org.centerpath.spark.internal;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.centerpath.cli.cluster.ClusterRequest;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;

/**
 * The settings of a command's driver. The flags win over the system properties, which is where {@code spark-submit} puts
 * its own. Then comes {@code spark-defaults.conf}, and last our defaults.
 */
final class DriverSettings {
    private static final String LOOPBACK = "127.0.0.1";

    /** The start script lists here the jars that executors need, as in a class path. */
    private static final String JARS = "CENTERPATH_SPARK_JARS";

    private DriverSettings() {}

    static SparkConf of(MasterAddress master, ClusterRequest request) {
        var conf = new SparkConf();
        request.settings().forEach(conf::set);
        Map<String, String> variables = request.variables();
        if (!conf.contains("spark.submit.deployMode") && variables.containsKey("SPARK_CONF_DIR")) {
            addFile(conf, Path.of(variables.get("SPARK_CONF_DIR"), "spark-defaults.conf"));
        }
        conf.setMaster(master.url());
        conf.setIfMissing("spark.app.name", "Centerpath");
        conf.setIfMissing("spark.ui.enabled", "false");
        conf.setIfMissing("spark.ui.showConsoleProgress", "false");
        conf.setIfMissing("spark.master.rest.enabled", "false");
        if (master.isOnThisMachine() && !conf.contains("spark.driver.host")) {
            conf.set("spark.driver.host", LOOPBACK).setIfMissing("spark.driver.bindAddress", LOOPBACK);
        }
        // The dispatcher retries, and Spark's own attempts would multiply the executors that one bad task ends. But
        // Spark needs several attempts if it is to exclude bad machines.
        if (conf.getAllWithPrefix("spark.excludeOnFailure.").length == 0) {
            conf.setIfMissing("spark.task.maxFailures", "1");
        }
        // This would hide the number of the executors' cores.
        conf.remove("spark.default.parallelism");
        if (!master.url().matches("local(\\[.*)?")) {
            addJars(conf, variables.getOrDefault(JARS, ""));
        }
        return conf;
    }

    private static void addFile(SparkConf conf, Path file) {
        if (!Files.exists(file)) {
            return;
        }
        var properties = new Properties();
        try (Reader in = Files.newBufferedReader(file)) {
            properties.load(in);
        } catch (IOException | IllegalArgumentException e) {
            throw new StopException(Status.INVALID, file + " could not be read: " + e);
        }
        for (String key : properties.stringPropertyNames()) {
            if (key.startsWith("spark.")) {
                conf.setIfMissing(key, properties.getProperty(key).strip());
            }
        }
    }

    /** Spark's list is split at commas, so one in a path is escaped. */
    private static void addJars(SparkConf conf, String classPath) {
        Stream<String> ours = Arrays.stream(classPath.split(File.pathSeparator))
                .map(Path::of)
                .filter(Files::isRegularFile)
                .map(jar -> jar.toUri().toString().replace(",", "%2C"));
        conf.set(
                "spark.jars",
                Stream.concat(ours, Stream.of(conf.get("spark.jars", "")))
                        .filter(jars -> !jars.isEmpty())
                        .collect(Collectors.joining(",")));
    }
}
