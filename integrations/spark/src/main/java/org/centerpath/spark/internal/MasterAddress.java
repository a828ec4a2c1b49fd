package org.centerpath.spark.internal;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.centerpath.core.Status;
import org.centerpath.core.StopException;
import org.centerpath.tabular.UserText;

/**
 * The value of {@code --spark}.
 *
 * @param standalone where a standalone master and any standby listen, or empty for a master of another kind
 */
record MasterAddress(String url, List<InetSocketAddress> standalone) {
    private static final String SCHEME = "spark://";
    private static final Duration CONNECTION_TIMEOUT = Duration.ofSeconds(10);

    /**
     * Reads a master's URL, and looks up its hosts.
     *
     * @throws StopException with status {@code invalid}
     */
    static MasterAddress of(String url) {
        if (!url.matches("local|local(-cluster)?\\[.+]|yarn|[a-z0-9]+://.+")) {
            throw malformed(url);
        }
        return new MasterAddress(
                url,
                url.startsWith(SCHEME)
                        ? Arrays.stream(url.substring(SCHEME.length()).split(",", -1))
                                .map(host -> socket(host, url))
                                .toList()
                        : List.of());
    }

    /** Whether the master is this process or is reached by loopback, so that no other machine need reach the driver. */
    boolean isOnThisMachine() {
        return url.startsWith("local")
                || !standalone.isEmpty()
                        && standalone.stream()
                                .allMatch(host -> !host.isUnresolved()
                                        && host.getAddress().isLoopbackAddress());
    }

    /**
     * Spark tries a standalone master for a minute before it gives up, and does not say why. A connection tells at once.
     *
     * @throws StopException with status {@code invalid}, if none of the addresses takes one
     */
    void probe() {
        var faults = new ArrayList<String>();
        for (InetSocketAddress host : standalone) {
            try (var socket = new Socket()) {
                socket.connect(host, (int) CONNECTION_TIMEOUT.toMillis() / standalone.size());
                return;
            } catch (IOException e) {
                faults.add(host.isUnresolved() ? "No host is called " + host.getHostString() : e.getMessage());
            }
        }
        if (!faults.isEmpty()) {
            throw new StopException(
                    Status.INVALID,
                    "The Spark master " + url + " cannot be reached. " + String.join(". ", faults)
                            + ". Check that it is running, and that this is the URL on its web page.");
        }
    }

    private static InetSocketAddress socket(String hostAndPort, String url) {
        try {
            URI uri = URI.create(SCHEME + hostAndPort);
            return new InetSocketAddress(uri.getHost(), uri.getPort());
        } catch (IllegalArgumentException e) {
            throw malformed(url);
        }
    }

    private static StopException malformed(String url) {
        return new StopException(
                Status.INVALID,
                "--spark takes a master such as spark://HOST:7077 or 'local[2]', not " + UserText.quote(url) + ".");
    }
}
