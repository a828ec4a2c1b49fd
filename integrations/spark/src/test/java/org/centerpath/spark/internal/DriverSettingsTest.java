package org.centerpath.spark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.centerpath.analysis.Monitor;
import org.centerpath.cli.cluster.ClusterRequest;
import org.centerpath.core.StopException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing here opens a connection. */
final class DriverSettingsTest {
    @Test
    void aMasterOnThisMachineKeepsTheDriverOnLoopbackWithNoWebPage() {
        for (String url : List.of("local", "local[2]", "spark://127.0.0.1:1", "spark://127.0.0.1:1,127.0.0.1:2")) {
            SparkConf conf = settings(MasterAddress.of(url), Map.of(), Map.of());

            assertEquals("127.0.0.1", conf.get("spark.driver.bindAddress"), url);
            assertEquals("127.0.0.1", conf.get("spark.driver.host"), url);
            assertFalse(
                    conf.getBoolean("spark.ui.enabled", true) || conf.getBoolean("spark.master.rest.enabled", true));
        }
    }

    @Test
    void anotherMachinesMasterLeavesTheAddressToSpark() throws IOException {
        var elsewhere = new InetSocketAddress(InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, 1}), 1);

        for (MasterAddress master :
                List.of(new MasterAddress("spark://master:1", List.of(elsewhere)), MasterAddress.of("yarn"))) {
            SparkConf conf = settings(master, Map.of(), Map.of());
            assertFalse(conf.contains("spark.driver.host") || conf.contains("spark.driver.bindAddress"), master.url());
        }
    }

    @Test
    void flagsWinOverTheFileAndTheFileOverOurDefaults(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("spark-defaults.conf"), """
                spark.master           yarn
                spark.task.cpus        2
                spark.app.name         Study
                spark.jars             theirs.jar
                """);
        Path jar = Files.createFile(folder.resolve("a,b.jar"));

        SparkConf conf = settings(
                MasterAddress.of("spark://127.0.0.1:1"),
                Map.of("spark.task.cpus", "3"),
                Map.of("SPARK_CONF_DIR", folder.toString(), "CENTERPATH_SPARK_JARS", jar.toString()));

        assertEquals("spark://127.0.0.1:1", conf.get("spark.master"));
        assertEquals("3", conf.get("spark.task.cpus"));
        assertEquals("Study", conf.get("spark.app.name"));
        assertEquals(folder.toUri() + "a%2Cb.jar,theirs.jar", conf.get("spark.jars"));
    }

    @Test
    void aMalformedMasterIsRefused() {
        for (String url : List.of(
                "", "locale", "127.0.0.1:7077", "spark://127.0.0.1", "spark://127.0.0.1:99999", "spark://a b:1")) {
            StopException refusal = assertThrows(StopException.class, () -> MasterAddress.of(url), url);
            assertTrue(refusal.reason().startsWith("--spark takes a master such as"), refusal.reason());
        }
    }

    private static SparkConf settings(MasterAddress master, Map<String, String> flags, Map<String, String> variables) {
        return DriverSettings.of(
                master, new ClusterRequest(master.url(), flags, variables, 1, Monitor.SILENT, notice -> {}));
    }
}
